# the last two letters are 0 and 1
@NFA-explicit
%Alphabet-auto
%Initial q0
q0 0 q0
q0 1 q0 # stay
q0 0 \
  "q é"
"q é" "1" q2
%Final !q0 & !"q é"
