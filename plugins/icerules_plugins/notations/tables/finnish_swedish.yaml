format: 1
title: the Finnish-Swedish classes
source: TRAFICOM/68863/03.04.01.00/2021, 1.8
# Highest first: this is the order in which the lower of two classes is found.
rows:
  - society: FSICR
    aliases: [Finnish-Swedish, Finnish, Swedish, Finnish-Swedish Ice Class Rules]
    equivalence: exact
    notations: {IA Super: IA Super, IA: IA, IB: IB, IC: IC, II: II, III: III}
