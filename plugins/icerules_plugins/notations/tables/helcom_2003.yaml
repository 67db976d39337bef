format: 1
title: the HELCOM equivalences of 2003
source: Ice EWG 4/2003, in Riska, Design of Ice Breaking Ships, Table 6
# An equivalence is exact only where the society is known to apply the Finnish-Swedish rules under that name.
# Class II has no rules of its own, so whatever the table sets beside it is approximate.
rows:
  - society: ABS
    equivalence: exact
    notations: {IA Super: IAA, IA: IA, IB: IB, IC: IC}
  - society: BV
    equivalence: exact
    notations: {IA Super: IA SUPER, IA: IA, IB: IB, IC: IC}
  - society: CCS
    equivalence: exact
    notations: {IA Super: Ice Class B1*, IA: Ice Class B1, IB: Ice Class B2, IC: Ice Class B3}
  - society: ClassNK
    equivalence: exact
    notations: {IA Super: IA Super, IA: IA, IB: IB, IC: IC}
  - society: DNV
    equivalence: exact
    notations: {IA Super: ICE-1A*, IA: ICE-1A, IB: ICE-1B, IC: ICE-1C}
  - society: GL
    equivalence: exact
    notations: {IA Super: E4, IA: E3, IB: E2, IC: E1}
  - society: LR
    equivalence: exact
    notations: {IA Super: 1AS, IA: 1A, IB: 1B, IC: 1C}
  - society: RINA
    equivalence: exact
    notations: {IA Super: IAS, IA: IA, IB: IB, IC: IC}

  - {society: ABS, equivalence: approximate, notations: {II: D0}}
  - {society: BV, equivalence: approximate, notations: {II: ID}}
  - {society: CCS, equivalence: approximate, notations: {II: Ice Class B}}
  - {society: ClassNK, equivalence: approximate, notations: {II: ID}}
  - {society: DNV, equivalence: approximate, notations: {II: ICE-C}}
  - {society: GL, equivalence: approximate, notations: {II: E}}
  - {society: LR, equivalence: approximate, notations: {II: 1D}}
  - {society: RINA, equivalence: approximate, notations: {II: ID}}

  # The table prints bare letters. "Type" is Canada's own word for them.
  - society: CASPPR
    aliases: [Canadian Arctic Shipping Pollution Prevention Regulations, ASPPR, Canada, Canadian]
    equivalence: approximate
    notations: {IA Super: Type A, IA: Type B, IB: Type C, IC: Type D, II: Type E}
  - society: KR
    equivalence: approximate
    notations: {IA Super: ISS, IA: IS1, IB: IS2, IC: IS3, II: IS4}
  # The rules of 1999, then those of 1995. The table's caption gives Ice1 as the later name of LU1.
  - society: RS
    aliases: [Russian Maritime Register of Shipping, Russian Register, RMRS]
    equivalence: approximate
    notations: {IA Super: [LU5, UL], IA: [LU4, L1], IB: [LU3, L2], IC: [LU2, L3], II: [Ice1, LU1, L4]}
