format: 1
title: the societies' notations of 2010
source: Riska, Design of Ice Breaking Ships, Table 3
# These societies have taken the Finnish-Swedish rules into their own, under names of their own.
rows:
  - society: ABS
    aliases: [American Bureau of Shipping]
    equivalence: exact
    notations: {IA Super: I AA, IA: IA, IB: IB, IC: IC}
  - society: BV
    aliases: [Bureau Veritas]
    equivalence: exact
    notations: {IA Super: IA Super, IA: IA, IB: IB, IC: IC}
  - society: CCS
    aliases: [China Classification Society]
    equivalence: exact
    notations: {IA Super: B1*, IA: B1, IB: B2, IC: B3}
  - society: ClassNK
    aliases: [Nippon Kaiji Kyokai, NK, NKK]
    equivalence: exact
    notations: {IA Super: IA Super, IA: IA, IB: IB, IC: IC}
  - society: DNV
    aliases: [Det Norske Veritas, DNV GL]
    equivalence: exact
    notations: {IA Super: ICE-1A*, IA: ICE-1A, IB: ICE-1B, IC: ICE-1C}
  - society: GL
    aliases: [Germanischer Lloyd]
    equivalence: exact
    notations: {IA Super: E4, IA: E3, IB: E2, IC: E1}
  - society: KR
    aliases: [Korean Register of Shipping, Korean Register, KRS]
    equivalence: exact
    notations: {IA Super: IA Super, IA: IA, IB: IB, IC: IC}
  - society: LR
    aliases: [Lloyd's Register, Lloyd's Register of Shipping, Lloyd's, LRS]
    equivalence: exact
    notations: {IA Super: 1AS, IA: 1A, IB: 1B, IC: 1C}
  - society: RINA
    aliases: [Registro Italiano Navale]
    equivalence: exact
    notations: {IA Super: IAS, IA: IA, IB: IB, IC: IC}
