basis: confirmed

inputs:
  K_N:
    title: Thrust in the nozzle over that of the open propeller
    about: The Guidelines' rule of thumb is 30 % more thrust.
    min: 1
    max: 2
    usual: [1, 1.4]
    default: 1.3
    clause: Guidelines App. 2, eq. 9

formulas:
  result: {title: Propulsion factor in a nozzle, expr: rule / K_N**1.5, clause: "Guidelines App. 2, eq. 12"}
