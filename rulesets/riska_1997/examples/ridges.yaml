# An invented ship. The energies are sums over 200 000 slices of the ridge, not the closed form under test.
examples:
  ridge:
    source: Separate calculation
    ship:
      {B: 25, T: 9, alpha: 24, phi2: 30, L_par: 70, H_r: 6, displacement: 24000, added_mass: 0.1,
       ram_speed: 10, v_ow: 15}
    expect: {R_ridge: 4483.66, ridge_width: 25.7341, E_ridge: 46.9885, E_ram: 349.342}
    only: performance
  ridge_under_half_the_draught:
    source: Separate calculation
    like: ridge
    ship: {H_r: 4}
    expect: {R_ridge: 2359.32, E_ridge: 18.3580}
  ridge_of_given_width:
    source: Separate calculation
    like: ridge
    ship: {ridge_width: 60}
    expect: {E_ridge: 109.555}
  ridge_of_no_thickness:
    source: Separate calculation
    like: ridge
    ship: {H_r: 0}
    expect: {R_ridge: 0.000000, E_ridge: 0.000000}
  ridge_upright_bow:
    source: Separate calculation
    like: ridge
    ship: {phi2: 90}
    expect: {R_ridge: null, E_ridge: null}
  ridge_negative_rake:
    source: Separate calculation
    like: ridge
    ship: {phi2: -5}
    expect: {R_ridge: null}
  ram_without_added_mass:
    source: Separate calculation
    like: ridge
    ship: {added_mass: null}
    expect: {E_ridge: 46.9885, E_ram: null}
  ram_too_fast:
    source: Separate calculation
    like: ridge
    ship: {ram_speed: 16}
    error: above its open water speed
