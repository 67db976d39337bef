# The ships are invented. The figures come from a separate calculation, not from these rules.
# "propulsor" and "propulsion_complete" are in propulsors.yaml.
examples:
  design_study:
    source: The clause
    like: propulsor
    ship:
      propulsion_materials:
        blades: {part: blade, material: bronze, elongation: 18}
        hub: {part: hub, material: bronze, elongation: 18}
        shaft: {part: shaft, material: steel, in_sea_water: false, charpy: 27}
        bolts: {part: bolts, material: steel, in_sea_water: true, elongation: 16, charpy: 40}
        crank_rings: {part: CP mechanism, material: steel, in_sea_water: false, charpy: 27}
      propulsion_materials_listed: true
      propulsors:
        main:
          {design_study: true, study_accepted: true, study_loads: true, study_design_levels: true,
           pyramid_strength: true}
    checks:
      {propulsors.main.study_accepted: pass, propulsors.main.study_loads: pass,
       propulsors.main.study_design_levels: pass, propulsors.main.root_stress: not_applicable,
       propulsors.main.thrust: not_applicable}
    verdict: pass
    conditions: [design_study]
    only: [propulsion]
  design_study_denied:
    source: The clause
    like: design_study
    ship: {propulsors: {main: {study_accepted: false, study_loads: false, study_design_levels: false}}}
    checks:
      propulsors.main.study_accepted: fail
      propulsors.main.study_loads: fail
      propulsors.main.study_design_levels: fail
  design_study_not_yet_accepted:
    source: The clause
    like: design_study
    ship: {propulsors: {main: {study_accepted: null}}}
    verdict: incomplete
    only: [propulsion]
  design_study_not_used:
    source: The clause
    like: design_study
    ship: {propulsors: {main: {design_study: false}}}
    checks: {propulsors.main.study_accepted: not_applicable, propulsors.main.thrust: incomplete}
    verdict: incomplete
    only: [propulsion]
