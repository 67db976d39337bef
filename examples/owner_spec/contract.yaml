title: Performance in ice
topic: performance
basis: confirmed

constants:
  h_i: {title: Contract ice thickness, value: 1.5, unit: m, clause: "1"}
  v_contract: {title: Contract speed, value: 3, unit: kn, clause: "1"}
  turning_lengths: {title: Greatest turning diameter in ship lengths, value: 5, clause: "2"}

# `icerules trial` supplies these.
inputs:
  trial.level_ice_speed: {title: Speed on trial in level ice, unit: kn, min: 0}
  trial.level_ice_thickness: {title: Ice thickness that the trial speed is for, unit: m, above: 0}
  trial.turning_diameter: {title: Turning diameter on trial, unit: m, above: 0}

formulas:
  v_shown:
    title: Speed in the contract ice
    unit: kn
    clause: "1"
    cases:
      - when: not given(trial.level_ice_speed)
        title: predicted
        expr: v_level
        condition: {code: predicted_speed, text: The speed in ice is a prediction. A trial has yet to show it.}
      # Thicker ice only slows a ship, so a trial in other ice can settle the matter one way.
      - when: trial.level_ice_thickness < h_i and trial.level_ice_speed >= v_contract
        out_of_range: >-
          The trial speed is for {trial.level_ice_thickness} of ice, less than the contract's {h_i}.
          Correct it to the contract thickness.
      - when: trial.level_ice_thickness > h_i and trial.level_ice_speed < v_contract
        out_of_range: >-
          The trial speed is for {trial.level_ice_thickness} of ice, more than the contract's {h_i}.
          Correct it to the contract thickness.
      - {title: measured, expr: trial.level_ice_speed}

checks:
  level_ice_speed: {title: Speed in level ice, provided: v_shown, at_least: v_contract, clause: "1"}
  turning_circle:
    title: Turning diameter
    about: No formula predicts a turn in ice, so this waits for a model test or a trial.
    provided: trial.turning_diameter
    at_most: turning_lengths * L
    unit: m
    clause: "2"
