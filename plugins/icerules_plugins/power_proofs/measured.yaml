# What a bollard pull test and a tow test share.
basis: confirmed

inputs:
  force:
    title: Measured pull
    about: A value, or a log as in {log, from, to}.
    unit: kN
    units: {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    aliases: [pull]
    clause: Guidelines App. 3
  accuracy: {title: Greatest deviation of the load cell, unit: "%", min: 0, max: 100, usual: [0.1, 10], clause: Guidelines App. 3}
  force_source: {title: The log and window that the force is the mean of, type: text}
  logged_speed: {title: Mean speed in that window, unit: kn, clause: "Guidelines App. 3, 2"}
  reference: {title: The test report, type: text, aliases: [source]}

ranges:
  load_cell:
    title: The load cell's deviation
    when: gauge == 'load_cell'
    of: accuracy
    max: 2
    limits: force
    reason: With such a load cell the test proves nothing.
    clause: Guidelines Table 1, App. 3

notes:
  log: {when: given(force_source), text: "The pull is the mean of {force_source}.", clause: Guidelines App. 3}
