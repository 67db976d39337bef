# What the words of a traffic restriction mean. Case and spacing do not count.

inputs: {class: ice_class, size: deadweight}

# Highest first, each with its other spellings. A class admits those above it.
classes:
  IA Super: [1A Super, IAS, 1AS]
  IA: [1A]
  IB: [1B]
  IC: [1C]
  II: []
  III: []
groups:
  I: [IA Super, IA, IB, IC]
never_restricted: {classes: [IA Super], source: Guidelines 5.1}

no_restriction: [No restrictions, No restriction, No traffic restrictions, No assistance restrictions, None]
# These say nothing.
fillers: [dwt, tdw, t, tons, tonnes, deadweight, ice, class, classes, and, or, "&", at least, minimum, min]
# A smaller figure is a slip, such as a class written 1 or 11, and no ship's deadweight.
least_size: 200

helcom:  # as Riska, Design of Ice Breaking Ships, quotes it
  source: Ice EWG 4/2003
  # Level ice, in m. The source gives 0.15 and 0.30 to two bands each. Its last band starts above 0.50,
  # so every band is taken to end with its upper figure.
  bands:
    - {from: 0.10, class: II}
    - {above: 0.15, class: IC}
    - {above: 0.30, class: IB}
    - {above: 0.50, class: IA}
  # More than this was meant in centimetres.
  thickest: 5
