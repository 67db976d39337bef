format: 1
title: Canada's list of notations
source: SOR/2017-286, Schedule 2
rows:
  - society: ABS
    equivalence: exact
    notations: {IA Super: Ice Class IAA, IA: Ice Class IA, IB: Ice Class IB, IC: Ice Class IC}
  - society: BV
    equivalence: exact
    notations: {IA Super: ICE CLASS IA SUPER, IA: ICE CLASS IA, IB: ICE CLASS IB, IC: ICE CLASS IC}
  - society: CCS
    equivalence: exact
    notations: {IA Super: Ice Class B1*, IA: Ice Class B1, IB: Ice Class B2, IC: Ice Class B3}
  - society: ClassNK
    equivalence: exact
    notations:
      IA Super: NS (Class 1A Super Ice Strengthening)
      IA: NS (Class 1A Ice Strengthening)
      IB: NS (Class 1B Ice Strengthening)
      IC: NS (Class 1C Ice Strengthening)
  - society: DNV
    equivalence: exact
    notations:
      IA Super: [ICE-1A*, Ice (1A*), E4]
      IA: [ICE-1A, Ice (1A), E3]
      IB: [ICE-1B, Ice (1B), E2]
      IC: [ICE-1C, Ice (1C), E1]
  - society: KR
    equivalence: exact
    notations: {IA Super: IA Super, IA: 1A, IB: 1B, IC: 1C}
  - society: LR
    equivalence: exact
    notations: {IA Super: Ice Class 1AS FS, IA: Ice Class 1A FS, IB: Ice Class 1B FS, IC: Ice Class 1C FS}
  - society: PRS
    aliases: [Polish Register of Shipping, Polski Rejestr Statków]
    equivalence: exact
    notations: {IA Super: L1A, IA: L1, IB: L2, IC: L3}
  - society: RINA
    equivalence: exact
    notations: {IA Super: ICE CLASS 1A SUPER, IA: ICE CLASS 1A, IB: ICE CLASS 1B, IC: ICE CLASS 1C}
  # RS has ice rules of its own.
  - society: RS
    equivalence: approximate
    notations:
      IA Super: [Arc5, LU5, UL]
      IA: [Arc4, LU4, L1]
      IB: [Ice 3, LU3, L2]
      IC: [Ice 2, LU2, L3]
