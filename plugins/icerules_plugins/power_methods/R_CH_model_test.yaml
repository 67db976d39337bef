basis: confirmed

formulas:
  result: {title: Channel resistance from the model test, expr: 1000 * R_i, clause: Guidelines App. 4}

ranges:
  own_K_e:
    holds: false
    limits: rule.K_e
    reason: >-
      R_CH from a model test may not be combined with the rule's K_e (Guidelines 7.4). Name a method for K_e
      that uses the propeller's own data, or give a power_proof.
    clause: Guidelines 7.4
