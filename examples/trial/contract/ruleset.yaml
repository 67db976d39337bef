# An invented contract for the invented ship of this folder.
format: 1
id: contract
version: "1"
title: Example contract
topic: performance
basis: confirmed

inputs:
  trial.level_ice_speed: {unit: kn}
  trial.level_ice_thickness: {unit: m}
  runs.turn1.diameter_over_L: {}
  runs.star1.time: {unit: min}

checks:
  ice: {title: Thickness of the level ice, provided: trial.level_ice_thickness, at_least: 0.6}
  speed: {title: Speed in it, provided: trial.level_ice_speed, at_least: 4}
  turn: {title: Turning diameter in ship lengths, provided: runs.turn1.diameter_over_L, at_most: 5}
  star: {title: Time of the star manoeuvre, provided: runs.star1.time, at_most: 10}
