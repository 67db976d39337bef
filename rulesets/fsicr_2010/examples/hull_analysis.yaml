# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  direct_analysis:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      direct_analyses:
        met: {region: midbody, load_length: 1.5, sigma_y: 315, model: beam theory, applied_pressure: 1.7, von_mises_stress: 314.9, shear_stress: 163.67, formulas_inapplicable: true, worst_positions_covered: true}
        over: {region: midbody, load_length: 1.5, sigma_y: 315, model: beam theory, applied_pressure: 1.69, von_mises_stress: 315, shear_stress: 163.68, formulas_inapplicable: false, worst_positions_covered: false}
        planned: {region: midbody, load_length: 1.5, sigma_y: 315, model: finite elements}
    expect: {direct_analyses.planned.p_direct: 1.69227, direct_analyses.met.tau_max: 163.679, patch_depth: 0.400000}
    checks:
      direct_analyses.met.allowed: pass
      direct_analyses.met.positions: pass
      direct_analyses.met.pressure: pass
      direct_analyses.met.von_mises_stress: pass
      direct_analyses.met.shear_stress: pass
      direct_analyses.over.allowed: fail
      direct_analyses.over.positions: fail
      direct_analyses.over.pressure: fail
      direct_analyses.over.von_mises_stress: fail
      direct_analyses.over.shear_stress: fail
      direct_analyses.planned.von_mises_stress: incomplete
      direct_analyses.planned.shear_stress: not_applicable
  connection_loads:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      frames:
        met: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2.4, connection_capacity: 0.36}
        weak: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, span: 2.4, connection_capacity: 0.35}
        longitudinal: {region: bow, framing: longitudinal, spacing: 0.35, sigma_y: 315, span: 2.4}
      stringers:
        met: {region: bow, span: 2.8, sigma_y: 315, connection_capacity: 2.34}
        weak: {region: bow, span: 2.8, sigma_y: 315, connection_capacity: 2.33}
    expect:
      frames.met.F_connection: 0.350961
      frames.longitudinal.F_connection: 1.20329
      stringers.met.F_connection: 2.33947
      stringers.met.p_direct: 2.78508
    checks:
      frames.met.connection: pass
      frames.weak.connection: fail
      stringers.met.connection: pass
      stringers.weak.connection: fail
      frames.longitudinal.connection: not_applicable
