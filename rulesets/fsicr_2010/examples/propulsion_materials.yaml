# The ships are invented. The figures come from a separate calculation, not from these rules.
# "propulsor" and "propulsion_complete" are in propulsors.yaml.
examples:
  material_bronze_blade:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: blade, material: bronze, elongation: 15}}}
    checks:
      propulsion_materials.x.elongation: pass
      propulsion_materials.x.impact_energy: not_applicable
      propulsion_materials.x.ductile: not_applicable
      propulsion_materials.x.cast_iron: not_applicable
  material_brittle_blade:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: blade, material: austenitic steel, elongation: 14.9}}}
    checks: {propulsion_materials.x.elongation: fail, propulsion_materials.x.impact_energy: not_applicable}
  material_blade_said_to_be_dry:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: blade, material: steel, in_sea_water: false, charpy: 20}}}
    checks: {propulsion_materials.x.elongation: incomplete, propulsion_materials.x.impact_energy: pass}
  material_steel_hub:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: hub, material: steel, charpy: 19.9}}}
    checks: {propulsion_materials.x.impact_energy: fail}
  material_iron_body:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: thruster body, material: nodular cast iron, charpy: 10}}}
    checks: {propulsion_materials.x.impact_energy: pass, propulsion_materials.x.cast_iron: not_applicable}
  material_iron_body_weak:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: thruster body, material: nodular cast iron, charpy: 9.9}}}
    checks: {propulsion_materials.x.impact_energy: fail}
  material_ferritic_mechanism:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: CP mechanism, material: ferritic nodular cast iron, charpy: 10}}}
    checks: {propulsion_materials.x.impact_energy: pass, propulsion_materials.x.cast_iron: pass}
  material_ferritic_mechanism_weak:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: CP mechanism, material: ferritic nodular cast iron, charpy: 9.9}}}
    checks: {propulsion_materials.x.impact_energy: fail}
  material_bronze_bolts:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: bolts, material: bronze, charpy: 20}}}
    checks: {propulsion_materials.x.impact_energy: pass, propulsion_materials.x.cast_iron: not_applicable}
  material_bronze_bolts_weak:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: bolts, material: bronze, charpy: 19.9}}}
    checks: {propulsion_materials.x.impact_energy: fail}
  material_austenitic_shaft:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: shaft, material: austenitic steel, charpy: 20}}}
    checks: {propulsion_materials.x.impact_energy: pass, propulsion_materials.x.cast_iron: not_applicable}
  material_austenitic_shaft_weak:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: shaft, material: austenitic steel, charpy: 19.9}}}
    checks: {propulsion_materials.x.impact_energy: fail}
  material_ferritic_bolts:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: bolts, material: ferritic nodular cast iron, charpy: 14}}}
    checks: {propulsion_materials.x.cast_iron: fail}
  material_pearlitic_mechanism:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: CP mechanism, material: nodular cast iron, charpy: 14}}}
    checks: {propulsion_materials.x.cast_iron: fail}
  material_dry_shaft:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: shaft, material: steel, in_sea_water: false}}}
    checks: {propulsion_materials.x.elongation: not_applicable, propulsion_materials.x.impact_energy: incomplete}
  material_gear:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: surface-hardened, material: steel, in_sea_water: false}}}
    checks: {propulsion_materials.x.elongation: not_applicable, propulsion_materials.x.impact_energy: not_applicable}
  material_wet_bronze_part:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: other, material: bronze, in_sea_water: true, elongation: 20}}}
    checks: {propulsion_materials.x.elongation: pass, propulsion_materials.x.impact_energy: not_applicable}
  material_ductile_part:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: other, material: other, in_sea_water: false, ductile: true, charpy: 20}}}
    checks: {propulsion_materials.x.ductile: pass, propulsion_materials.x.impact_energy: pass}
  material_brittle_part:
    source: The clause
    like: propulsor
    ship: {propulsion_materials: {x: {part: other, material: other, in_sea_water: false, ductile: false, charpy: 19.9}}}
    checks: {propulsion_materials.x.ductile: fail, propulsion_materials.x.impact_energy: fail}
  materials_without_blades:
    source: The clause
    like: propulsion_complete
    ship: {propulsion_materials: {blades: {part: other, in_sea_water: true}}}
    checks: {propeller_materials: incomplete}
    verdict: incomplete
    only: [propulsion]
  materials_without_hub:
    source: The clause
    like: propulsion_complete
    ship: {propulsion_materials: {hub: {part: other, in_sea_water: true}}}
    checks: {propeller_materials: incomplete}
    verdict: incomplete
    only: [propulsion]
  materials_without_shaft:
    source: The clause
    like: propulsion_complete
    ship: {propulsion_materials: {shaft: {part: other, in_sea_water: false}}}
    checks: {propeller_materials: incomplete}
    verdict: incomplete
    only: [propulsion]
  materials_without_bolts:
    source: The clause
    like: propulsion_complete
    ship: {propulsion_materials: {bolts: {part: other}}}
    checks: {pitch_mechanism_materials: incomplete}
    verdict: incomplete
    only: [propulsion]
  materials_without_crank_rings:
    source: The clause
    like: propulsion_complete
    ship: {propulsion_materials: {crank_rings: {part: other}}}
    checks: {pitch_mechanism_materials: incomplete}
    verdict: incomplete
    only: [propulsion]
  materials_of_fixed_pitch:
    source: The clause
    like: propulsor
    ship: {propeller_type: FP, propulsion_materials: {blades: {part: blade, material: bronze, elongation: 18}}}
    checks: {pitch_mechanism_materials: not_applicable}
  materials_declared_absent:
    source: The clause
    like: propulsor
    ship:
      propulsion_materials: none
      propulsion_materials_listed: true
      propulsors:
        main:
          {mcr: 7200, T_n: 620, resonance: false, direct_two_stroke: false, I_e: 21000, I_t: 38000,
           chord_08_leading: 0.7, chord_08_trailing: 1.05, Q_s_cases: 410, sigma_exp: 110, F_b_analysed: 590,
           F_f_analysed: 820, Q_smax_analysed: 410, N_ice_analysed: 13000000, T_r_analysed: 2800,
           Q_peak_analysed: 950, F_ex_analysed: 3350, Q_sex_analysed: 2350, load_cases_analysed: true, sigma_fem: 255,
           sigma_ice_fmax: 150, sigma_ice_bmax: -106, hub_safety_yield: 1.6, hub_safety_fatigue: 1.8,
           hub_safety_blade_failure: 1.1, shaft_safety_yield: 1.9, shaft_safety_fatigue: 1.7,
           shaft_safety_blade_failure: 1.15, pyramid_strength: true}
    checks: {propeller_materials: incomplete}
    verdict: incomplete
    only: [propulsion]
  materials_not_all_listed:
    source: The clause
    like: propulsion_complete
    ship: {propulsion_materials_listed: false}
    checks: {propulsion_materials_listed: fail}
  materials_without_thruster_body:
    source: The clause
    like: propulsion_complete
    ship: {azimuthing: true, propulsors: {main: {azimuthing: true}}}
    checks: {thruster_materials: incomplete, propulsors_azimuthing: pass}
  materials_with_thruster_body:
    source: The clause
    like: materials_without_thruster_body
    ship: {propulsion_materials: {pod: {part: thruster body, material: steel, elongation: 20, charpy: 27}}}
    checks: {thruster_materials: pass}
