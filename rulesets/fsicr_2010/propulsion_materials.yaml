title: Materials of the propulsion machinery (6.4)
topic: propulsion
basis: inferred

groups:
  propulsion_materials: {title: Propulsion materials, member: Material, optional: true}  # the last four checks ask for them

inputs:
  propulsion_materials.part:
    title: Part
    about: '"surface-hardened" is for bearings, gear teeth and the like.'
    choices: [blade, hub, thruster body, shaft, bolts, CP mechanism, surface-hardened, other]
    spellings: {blade: [blades], hub: [boss], bolts: [bolt]}
    clause: "6.4"
  propulsion_materials.material:
    title: Material
    choices: [steel, austenitic steel, bronze, ferritic nodular cast iron, nodular cast iron, other]
    clause: "6.4"
  propulsion_materials.in_sea_water:
    title: In contact with sea water
    about: A part that is not is taken to be at the temperature of the sea. Blades, hubs and thruster bodies always are.
    type: boolean
    clause: "6.4.1"
  propulsion_materials.elongation: {title: Elongation over five diameters, unit: "%", min: 0, max: 100, clause: "6.4.1"}
  propulsion_materials.charpy: {title: "Charpy V energy at -10 °C, mean of three tests", unit: J, min: 0, max: 1000, clause: "6.4"}
  propulsion_materials.ductile: {title: The material is ductile, type: boolean, clause: "6.4.2"}
  propulsion_materials_listed:
    title: Every part in sea water or at its temperature is listed, for every propulsor
    type: boolean
    clause: "6.4"

constants:
  propulsion_materials.elongation_min: {title: Least elongation, value: 15, unit: "%", clause: "6.4.1"}
  propulsion_materials.charpy_min:
    title: Least impact energy
    by: material
    values: {steel: 20, austenitic steel: 20, bronze: 20, ferritic nodular cast iron: 10, nodular cast iron: 10, other: 20}
    unit: J
    clause: "6.4"

formulas:
  propulsion_materials.wetted:
    title: Exposed to sea water
    expr: part in ('blade', 'hub', 'thruster body') or in_sea_water
    clause: "6.4.1"
  propulsion_materials.chilled:
    title: Under the rule for parts at sea water temperature
    about: The clause names shafts, bolts and CP mechanisms, so it binds them whether they are wet or dry.
    expr: part in ('shaft', 'bolts', 'CP mechanism') or (part == 'other' and not in_sea_water)
    clause: "6.4.2"

checks:
  propulsion_materials.elongation:
    title: 'Material "{member}", elongation'
    when: wetted
    provided: elongation
    at_least: elongation_min
    clause: "6.4.1"
  propulsion_materials.impact_energy:
    title: 'Material "{member}", impact energy'
    when: chilled or (wetted and material not in ('bronze', 'austenitic steel'))
    provided: charpy
    at_least: charpy_min
    clause: "6.4"
  propulsion_materials.ductile:
    title: 'Material "{member}", ductile'
    when: chilled and material == 'other'
    declared: ductile
    clause: "6.4.2"
  propulsion_materials.cast_iron:
    title: 'Material "{member}", use of nodular cast iron'
    when: chilled and material in ('ferritic nodular cast iron', 'nodular cast iron')
    holds: material == 'ferritic nodular cast iron' and part != 'bolts'
    reason: Nodular cast iron must be ferritic here, and is never allowed for bolts.
    clause: "6.4.2"

  propeller_materials:
    title: Materials of blades, hub and shaft
    needs: >-
      any(propulsion_materials.part == 'blade') and any(propulsion_materials.part == 'hub')
      and any(propulsion_materials.part == 'shaft')
    reason: List a material for each of the parts blade, hub and shaft.
    missing: [propulsion_materials]
    clause: "6.4"
  pitch_mechanism_materials:
    title: Materials of CP mechanism and bolts
    when: any(propulsors.propeller_type == 'CP')
    needs: any(propulsion_materials.part == 'CP mechanism') and any(propulsion_materials.part == 'bolts')
    reason: List a material for each of the parts CP mechanism and bolts.
    missing: [propulsion_materials]
    clause: "6.4.2"
  thruster_materials:
    title: Materials of thruster body and bolts
    when: any(propulsors.azimuthing)
    needs: any(propulsion_materials.part == 'thruster body') and any(propulsion_materials.part == 'bolts')
    reason: List a material for each of the parts thruster body and bolts.
    missing: [propulsion_materials]
    clause: "6.4"
  propulsion_materials_listed:
    title: Every exposed part has its material listed
    declared: propulsion_materials_listed
    clause: "6.4"
