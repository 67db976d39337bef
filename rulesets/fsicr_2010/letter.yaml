title: Application for a letter of compliance (Guidelines, Appendix 1)

# No check uses these: `icerules letter` does.
inputs:
  letter.engine_type: {title: Main engine type, type: text, aliases: [engine_type, main_engine], clause: Guidelines App. 1}
  letter.lines_drawing: {title: Number of the final lines drawing, type: text, aliases: [lines_drawing], clause: Guidelines App. 1}
  letter.model_test_report:
    title: Reference to the model test report
    about: Not needed if a model test in the ship file has a `reference`.
    type: text
    aliases: [model_test_report]
    clause: Guidelines App. 1
  letter.resistance:
    title: Resistance in the brash ice channel at 5 knots, as tested
    about: Not needed if the ship file has a model test.
    unit: kN
    units: &tonnes {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    clause: Guidelines App. 1
  letter.net_thrust:
    title: Net thrust available in that channel at 5 knots
    about: Not needed if the ship file has a model test as its `power_proof`.
    unit: kN
    units: *tonnes
    above: 0
    max: 20000
    clause: Guidelines App. 1
