# The words that registers print around a notation. The notations themselves are in tables/.
# Case, spaces, hyphens and brackets do not count. A pattern is a regular expression for one word in capitals.

input: ice_class
own_table: finnish_swedish   # it has the classes, in their order

# Letters and signs that are printed for one another, as "this, that" pairs. RS prints Cyrillic.
look_alikes: АA ВB СC ЕE ІI КK МM РP ЛL УU ΑA ΒB ΕE ΙI ★* ☆* ∗* ✱* ✚✠ ✙✠ ☩✠ ✝✠ †✠ ✢✠ ✣✠ ✤✠
# The words that a space may be missing between, as in ICECLASS1AFS.
run_together: '(FS(?=ICE))?(ICE)?((?<=ICE)CLASS|CLASS(?=\d))?(.*?)((?<=[ABCSR])FS)?'

# These say that what follows them, or what comes before them, is an ice class.
ice_words_before: [Ice, FS, Polar Class, Ice Strengthening, Ice Strengthened, Jääluokka, Isklass, Eisklasse]
ice_words_after: [FS, FS+, Ice Strengthening, Ice Strengthened]
# These say nothing.
fillers: [Class, Category, Type, Notation, Baltic, Rules, NS, NS*, (+), and, "&"]
# A class given for one of these alone is not the ship's.
parts: [Hull, Machinery, Mach]

# The rest is about whole class strings, where the ice class stands among other notations.
class_string:
  # Words that are not understood are passed over only in a text that has one of these.
  signs: >-
    ✠ | 100(A[1-5]?)? | 1A1 | A1 | KM | MNS | CS[AM] | KR[SM][01] | LMC | AMS | MC | MACH | E0 | UMS | ACCU
    | AUT\d? | ESP | IWS | BIS | TMON | TANKER | CARRIER | CONTAINER(SHIP)?
  # DNV's class for the hull, which opens its strings and has nothing to do with ice.
  main_class: [1A]
  # These also name tank types and the like. Without an ice word they are no ice class.
  other_meanings: [II, III]
  # Without an ice word these can lower the class, but not give one.
  weak: [IA, IB, IC, ID, IAS, B1, B2, B3, D0]
  # Words that look like an ice class. One that no table has stops the reading.
  ice_like: >-
    POLAR | ARC(TIC)?\d* | PC\d* | LU\d+ | ULA | L\d+A? | E[5-9] | B[4-9] | [A-C]0 | IS\d | 1[A-E][A-Z]{0,5}
    | I[A-C][SV]\w* | SUP\w{0,3} | FY
  # Words that may take the class back: anywhere in the text, or next to the notation.
  doubts: >-
    \? | NOT | WITHOUT | FORMER(LY)? | PREVIOUS(LY)? | SUSPENDED | WITHDRAWN | EXPIRED | DELETED | CANCELL?ED
    | PENDING | PLANNED | (DOWN|UP)GRADED? | EQUIV\w* | SIMILAR | TBC | ONLY
  doubts_beside: NO | NON | EX | WAS | OR | TO | AS | EQ | READY | PREPARED | BUILT | OPTION(AL)?
