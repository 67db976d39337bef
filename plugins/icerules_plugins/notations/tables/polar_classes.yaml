format: 1
title: the polar classes
source: Riska, Design of Ice Breaking Ships, Tables 4 and 5 and the text after Table 6
rows:
  - society: IACS
    equivalence: approximate
    notations: {IA Super: [PC6, Polar Class 6], IA: [PC7, Polar Class 7]}
  - society: RS
    equivalence: approximate
    notations: {IA Super: Arctic5, IA: Arctic4}
  # No source sets these beside a Baltic class. They only rank above PC6 and Arc5.
  - society: IACS
    equivalence: at_least
    notations:
      IA Super: [PC1, PC2, PC3, PC4, PC5, Polar Class 1, Polar Class 2, Polar Class 3, Polar Class 4, Polar Class 5]
  - society: RS
    equivalence: at_least
    notations: {IA Super: [Arc6, Arc7, Arc8, Arc9]}
