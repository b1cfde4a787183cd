% The baseline for optima. Facts: student(I), school(S,Capacity), rank(I,P,R) for each place P,
% priority(S,I,R) and da(I,P). Ranks count from 1, and the place none is "unassigned".
% After the shared rules, each part begins with the formula that it answers.
1 { at(I,P) : rank(I,P,_) } 1 :- student(I).
:- school(S,Q), Q+1 { at(I,S) }.
full(S) :- school(S,Q), Q { at(I,S) }.
below(I,R-1) :- at(I,P), rank(I,P,R), R > 1.
below(I,R-1) :- below(I,R), R > 1.
wants(I,P) :- below(I,R), rank(I,P,R).
holds_below(S,R-1) :- at(I,S), priority(S,I,R), R > 1.
holds_below(S,R-1) :- holds_below(S,R), R > 1.
blocks(I) :- wants(I,S), school(S,_), not full(S).
blocks(I) :- wants(I,S), priority(S,I,R), holds_below(S,R).
:- rational, wants(I,none).
:- efficient, wants(I,P), not full(P).
#edge (S,T) : efficient, at(I,S), wants(I,T), school(S,_), school(T,_).
:- dominates, wants(I,P), da(I,P).
:- dominates, at(I,P) : da(I,P).

% min matching m where efficient(m) and dominates(m, da): count student i: exists school s: blocks(i, s, m)
efficient. dominates.
#minimize { 1,I : blocks(I) }.

% min matching m where efficient(m): count student i: exists school s: blocks(i, s, m)
efficient.
#minimize { 1,I : blocks(I) }.

% min matching m where dominates(m, da): count student i: m(i) = da(i)
dominates.
#minimize { 1,I : at(I,P), da(I,P) }.

% min matching m where rational(m) and (count student i: exists school s: blocks(i, s, m)) <= 2: sum student i: rank(i, m(i))
rational.
:- 3 { blocks(I) }.
#minimize { 1,I,0 : student(I); 1,I,R : below(I,R) }.
