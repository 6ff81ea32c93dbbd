@NFA-intervals
%Initial q0
%Final q1
q0 [a-f\-é] q1
q1 [^b-\u{7A}] q1
q1 [\min-#] q0
