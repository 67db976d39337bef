examples:
  designed_for_the_cold:
    source: SJÖFS 2003:16, ch. 1 §3
    ship: {ice_class: IBV, cold_considered: yes}
    checks: {cold: pass}
  not_designed_for_the_cold:
    source: SJÖFS 2003:16, ch. 1 §3
    ship: {ice_class: IBV, cold_considered: no}
    checks: {cold: fail}
