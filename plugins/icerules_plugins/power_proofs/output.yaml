# A thrust holds only for the engine output that gave it.
basis: confirmed

inputs:
  power: {title: Engine output at which the force was found, unit: kW, min: 100, usual: [100, 120000], measured_at: engine_output, clause: Guidelines 7.4}

ranges:
  output:
    when: given(power)
    holds: power <= engine_output
    limits: required
    reason: The force was found at {power}, above the engine output of {engine_output}, so it proves nothing.
    clause: Guidelines 7.4
    basis: inferred

notes:
  output_assumed:
    when: not given(power)
    text: The force is taken to be found at this engine output. Give power_proof.power before checking a smaller engine.
    clause: Guidelines 7.4
