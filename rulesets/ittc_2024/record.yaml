title: What is to be recorded
topic: record
basis: confirmed

inputs:
  log.shafts: {title: Shafts in the log, type: integer, min: 0}
  logged.thrust: {title: The log has thrust, type: boolean, default: false}
  logged.torque: {title: The log has torque, type: boolean, default: false}
  logged.rpm: {title: The log has shaft rate, type: boolean, default: false}
  logged.power: {title: The log has power, type: boolean, default: false}
  logged.rudder: {title: The log has rudder angle, type: boolean, default: false}
  logged.speed: {title: The log has speed, type: boolean, default: false}
  logged.position: {title: The log has positions, type: boolean, default: false}
  logged.date: {title: The log has dates, type: boolean, default: false}
  logged.time: {title: The log has times of day, type: boolean, default: false}
  logged.ice_thickness: {title: The log has ice thickness, type: boolean, default: false}
  logged.channel_thickness: {title: The log has brash thickness, type: boolean, default: false}

formulas:
  in_level_ice: {title: A run in level ice, expr: "run.kind in ('level_ice', 'turning_circle', 'star')", clause: "5.5"}

checks:
  ship_type:
    title: Ship type and design parameters
    needs: given(run.ship_type) and given(L) and given(B) and given(displacement)
    missing: [run.ship_type, L, B, displacement]
    clause: "5.4"
  hull_condition:
    title: Hull condition, draught and trim
    needs: given(run.hull_condition) and given(run.draught) and given(run.trim)
    missing: [run.hull_condition, run.draught, run.trim]
    clause: "5.4"
  coating:
    title: Coating condition
    needs: given(run.coating)
    missing: [run.coating]
    clause: "5.4"
  thrust:
    title: Shaft thrust
    needs: logged.thrust
    missing: [logged.thrust]
    clause: "5.4"
  torque:
    title: Shaft torque
    needs: logged.torque
    missing: [logged.torque]
    clause: "5.4"
  engine_type:
    title: Engine type
    needs: given(run.engine_type) or given(drive)
    missing: [run.engine_type]
    clause: "5.4"
  power:
    title: Power
    needs: (logged.torque and logged.rpm) or logged.power or given(run.power)
    missing: [run.power]
    clause: "5.4"
  rudders:
    title: Type and number of rudders
    needs: given(run.rudder_type) and given(run.rudders)
    missing: [run.rudder_type, run.rudders]
    clause: "5.4"
  rudder_angle:
    title: Rudder or pod angle
    needs: logged.rudder or given(run.rudder_angle)
    missing: [run.rudder_angle]
    clause: "5.4"
  propeller_type:
    title: Propeller type
    needs: given(propeller_type)
    missing: [propeller_type]
    clause: "5.4"
  rpm:
    title: Propeller speed
    needs: logged.rpm
    missing: [logged.rpm]
    clause: "5.4"
  propeller_size:
    title: Propeller diameter and pitch
    needs: given(D_p) and given(run.propeller_pitch)
    missing: [D_p, run.propeller_pitch]
    clause: "5.4"
  propellers:
    title: Number and turning direction of the propellers
    needs: given(propellers) and given(run.propeller_rotation)
    missing: [propellers, run.propeller_rotation]
    clause: "5.4"
  speed:
    title: Ship speed
    needs: logged.speed
    missing: [logged.speed]
    clause: "5.4"
  ship_motions:
    title: Ship motions
    needs: given(run.ship_motions)
    missing: [run.ship_motions]
    clause: "5.4"
  propeller_ice:
    title: Propeller-ice interaction
    needs: given(run.propeller_ice_interaction)
    missing: [run.propeller_ice_interaction]
    clause: "5.4"

  date:
    title: Date
    needs: logged.date or given(run.date)
    missing: [run.date]
    clause: "5.5"
  time:
    title: Time
    needs: logged.time or given(run.time_of_day)
    missing: [run.time_of_day]
    clause: "5.5"
  location:
    title: Location
    needs: logged.position or given(run.location)
    missing: [run.location]
    clause: "5.5"
  water_depth:
    title: Water depth
    needs: given(run.water_depth)
    missing: [run.water_depth]
    clause: "5.5"
  air_temperature:
    title: Air temperature
    needs: given(run.air_temperature)
    missing: [run.air_temperature]
    clause: "5.5"
  wind:
    title: Wind speed and direction
    needs: given(run.wind_speed) and given(run.wind_direction)
    missing: [run.wind_speed, run.wind_direction]
    clause: "5.5"
  ice_drift:
    title: Ice drift
    needs: given(run.ice_drift_speed)
    missing: [run.ice_drift_speed]
    clause: "5.5"
  friction:
    title: Ice-hull friction
    needs: given(run.friction)
    missing: [run.friction]
    clause: "5.5"
  ice_thickness:
    title: Ice thickness
    needs: logged.ice_thickness or given(run.ice_thickness)
    missing: [run.ice_thickness]
    clause: "5.5"
  ice_type:
    title: Ice type
    needs: given(run.ice_type)
    missing: [run.ice_type]
    clause: "5.5"

  flexural_strength:
    title: Flexural strength
    when: in_level_ice
    needs: given(run.flexural_strength)
    missing: [run.flexural_strength]
    clause: "5.5"
  compressive_strength:
    title: Compressive strength
    when: in_level_ice
    needs: given(run.compressive_strength)
    missing: [run.compressive_strength]
    clause: "5.5"
  ice_density:
    title: Ice density
    when: in_level_ice
    needs: given(run.ice_density)
    missing: [run.ice_density]
    clause: "5.5"
  snow_depth:
    title: Snow depth
    when: in_level_ice
    needs: given(run.snow_depth)
    missing: [run.snow_depth]
    clause: "5.5"
  snow_density:
    title: Snow density
    when: in_level_ice
    needs: given(run.snow_density)
    missing: [run.snow_density]
    clause: "5.5"
  ice_temperature:
    title: Ice temperature
    when: in_level_ice
    needs: given(run.ice_temperature)
    missing: [run.ice_temperature]
    clause: "5.5"
  ice_salinity:
    title: Ice salinity
    when: in_level_ice
    needs: given(run.ice_salinity)
    missing: [run.ice_salinity]
    clause: "5.5"
  ice_morphology:
    title: Ice morphology
    when: in_level_ice
    needs: given(run.ice_morphology)
    missing: [run.ice_morphology]
    clause: "5.5"
  ice_pressure:
    title: Ice pressure
    when: in_level_ice
    needs: given(run.ice_pressure)
    missing: [run.ice_pressure]
    clause: "5.5"
  cusp_dimensions:
    title: Cusp dimensions
    when: in_level_ice
    needs: given(run.cusp_dimensions)
    missing: [run.cusp_dimensions]
    clause: "5.5"

  profile:
    title: Ridge or channel profile
    when: not in_level_ice
    needs: logged.channel_thickness or given(run.profile)
    missing: [run.profile]
    clause: "5.5"
  structure:
    title: Structure and consolidation
    when: not in_level_ice
    needs: given(run.structure)
    missing: [run.structure]
    clause: "5.5"
