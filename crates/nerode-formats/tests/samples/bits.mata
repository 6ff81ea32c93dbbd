@NFA-bits
%Initial q0
%Final !q0 & !q2
q0 (a1 & !a2) | a3 q1
q1 \true & q1
q0 !(a1 | a3) q2
q2 \false \true
