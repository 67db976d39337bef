basis: confirmed

formulas:
  R_max: {title: Greater channel resistance of the waterlines, symbol: R_CH, expr: max(waterlines.R_CH) / 1000, unit: kN, clause: Guidelines Table 1}
