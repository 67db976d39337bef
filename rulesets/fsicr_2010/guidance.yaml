title: Advice of the 2011 Guidelines (8, 12)
topic: hull
basis: confirmed

inputs:
  towing.bulb_extension: {title: Reach of the bulb forward of the forward perpendicular, unit: m, min: 0, max: 50, clause: Guidelines 8.4}
  towing.bollard_strength:
    title: Force that the towing bollards withstand
    unit: kN
    units: {t: 9.80665}
    above: 0
    max: 50000
    usual: [250, 5000]
    clause: Guidelines 8.4
  towing.towline_strength:
    title: Breaking force of the ship's own towline
    unit: kN
    units: {t: 9.80665}
    above: 0
    max: 50000
    clause: Guidelines 8.4
  towing.paired_fairleads:
    title: Two fairleads stand either side of the centreline, each in line with a bollard some 3 m out
    type: boolean
    clause: Guidelines 8.4
  towing.bow_fits_notch:
    title: The bow fits an icebreaker's towing notch, and has no ice knife above the bulb
    type: boolean
    clause: Guidelines 8.4
  hull.longitudinals_beyond_belt:
    title: Strengthened longitudinals keep the belt's spacing up to the first one beyond its edge
    about: And for one more spacing, if that frame lies within about half a spacing of the edge.
    type: boolean
    clause: Guidelines 8.2
  hull.bilge_keels_spare_hull:
    title: Any bilge keels are in short lengths with pointed ends, and can be torn off without harm to the shell
    type: boolean
    clause: Guidelines 8.8
  stern.transom_below_UIWL: {title: A transom reaches below the UIWL, type: boolean, clause: Guidelines 8.7}
  stern.transom_as_midbody:
    title: Any part of a transom within the ice belt is as strong as the midbody
    type: boolean
    clause: Guidelines 8.7
  design_temperature.air:
    title: Lowest air temperature for the machinery and exposed equipment
    unit: degC
    min: -80
    max: 50
    topic: machinery
    clause: Guidelines 12.1
  design_temperature.sea:
    title: Lowest sea water temperature for the machinery
    unit: degC
    min: -10
    max: 40
    topic: machinery
    clause: Guidelines 12.1

constants:
  towing.bulb_extension_max: {title: Longest bulb for towing in the notch, value: 2.5, unit: m, clause: Guidelines 8.4}
  towing.winch_force:
    title: Greatest pull of an icebreaker's winch
    about: The Guidelines give 100 to 150 t. We take the upper figure.
    value: 150
    unit: t
    clause: Guidelines 8.4
    basis: inferred
  towing.notch_displacement_max: {title: Largest ship usually towed in the notch, value: 30000, unit: t, clause: Guidelines 8.4}
  stern.frame_clearance_min: {title: Least clearance to the stern frame, value: 0.5, unit: m, clause: Guidelines 8.6}
  design_temperature.air_reference: {title: Air in a Baltic winter, value: -30, unit: degC, topic: machinery, clause: Guidelines 12.1}
  design_temperature.sea_reference: {title: Sea water in a Baltic winter, value: -2, unit: degC, topic: machinery, clause: Guidelines 12.1}

formulas:
  towing.bollard_strength_min: {title: Winch pull on the bollards, expr: 9.80665 * towing.winch_force, unit: kN, clause: Guidelines 8.4}

checks:
  longitudinals_beyond_belt:
    title: Longitudinals beyond the belt
    level: recommendation
    when: any(frames.framing == 'longitudinal')
    declared: hull.longitudinals_beyond_belt
    clause: Guidelines 8.2
  bulb_extension:
    title: Towing, reach of the bulb
    level: recommendation
    when: bulbous_bow
    provided: towing.bulb_extension
    at_most: towing.bulb_extension_max
    clause: Guidelines 8.4
  bollards_for_winch:
    title: Bollards, for an icebreaker's winch
    level: recommendation
    provided: towing.bollard_strength
    at_least: towing.bollard_strength_min
    clause: Guidelines 8.4
  bollards_for_towline:
    title: Bollards, for the ship's towline
    level: recommendation
    provided: towing.bollard_strength
    at_least: towing.towline_strength
    clause: Guidelines 8.4
  fairleads: {title: "Towing, paired fairleads", level: recommendation, declared: towing.paired_fairleads, clause: Guidelines 8.4}
  towing_notch:
    title: Towing, bow fits the notch
    level: recommendation
    when: displacement <= towing.notch_displacement_max
    declared: towing.bow_fits_notch
    clause: Guidelines 8.4
  stern_frame_clearance:
    title: Clearance to the stern frame
    level: recommendation
    provided: stern.propeller_clearance
    at_least: stern.frame_clearance_min
    clause: Guidelines 8.6
  transom_depth:
    title: Transom stays above the UIWL
    level: recommendation
    holds: not stern.transom_below_UIWL
    reason: A transom below the UIWL hinders going astern in ice. If it cannot be avoided, keep that part narrow.
    clause: Guidelines 8.7
  transom_strength:
    title: Transom as strong as the midbody
    level: recommendation
    declared: stern.transom_as_midbody
    clause: Guidelines 8.7
  bilge_keels: {title: Bilge keels spare the hull, level: recommendation, declared: hull.bilge_keels_spare_hull, clause: Guidelines 8.8}
  air_temperature:
    title: Design air temperature
    topic: machinery
    level: recommendation
    provided: design_temperature.air
    at_most: design_temperature.air_reference
    clause: Guidelines 12.1
  sea_temperature:
    title: Design sea water temperature
    topic: machinery
    level: recommendation
    provided: design_temperature.sea
    at_most: design_temperature.sea_reference
    clause: Guidelines 12.1
