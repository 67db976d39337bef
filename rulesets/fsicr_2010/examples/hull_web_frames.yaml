# Invented ships. The figures come from a separate calculation, written from the regulation's text.
examples:
  web_frame_table_columns:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      web_frames:
        flange_0: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 0}
        flange_20: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 20}
        flange_40: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 40}
        flange_60: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 60}
        flange_80: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 80}
        flange_100: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 100}
        flange_120: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 120}
        flange_140: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 140}
        flange_160: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 160}
        flange_180: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 180}
        flange_200: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 100, flange_area: 200}
    expect:
      web_frames.flange_0.A_min: 160.481
      web_frames.flange_0.Z_min: 5202.08
      web_frames.flange_20.A_min: 131.594
      web_frames.flange_20.Z_min: 5939.20
      web_frames.flange_40.A_min: 124.105
      web_frames.flange_40.Z_min: 6226.89
      web_frames.flange_60.A_min: 118.756
      web_frames.flange_60.Z_min: 6120.97
      web_frames.flange_80.A_min: 116.616
      web_frames.flange_80.Z_min: 5976.79
      web_frames.flange_100.A_min: 114.476
      web_frames.flange_100.Z_min: 5851.60
      web_frames.flange_120.A_min: 113.406
      web_frames.flange_120.Z_min: 5755.48
      web_frames.flange_140.A_min: 112.337
      web_frames.flange_140.Z_min: 5670.17
      web_frames.flange_160.A_min: 112.337
      web_frames.flange_160.Z_min: 5613.78
      web_frames.flange_180.A_min: 111.267
      web_frames.flange_180.Z_min: 5552.66
      web_frames.flange_200.A_min: 111.267
      web_frames.flange_200.Z_min: 5510.98
  web_frames:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      web_frames:
        between_columns: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42}
        own_shear_force: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, shear_force: 1.2}
        outside_belt: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, h_s: 0.6, l_s: 2.4}
        close: {region: bow, spacing: 1.4, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42}
    expect:
      web_frames.between_columns.F: 1.76884
      web_frames.between_columns.A_min: 127.850
      web_frames.between_columns.Z_min: 5605.03
      web_frames.own_shear_force.F: 1.76884
      web_frames.own_shear_force.A_min: 86.7345
      web_frames.own_shear_force.Z_min: 5376.40
      web_frames.outside_belt.F: 1.32663
      web_frames.outside_belt.A_min: 95.8873
      web_frames.outside_belt.Z_min: 4063.18
      web_frames.close.F: 1.16974
      web_frames.close.A_min: 84.5470
      web_frames.close.Z_min: 3549.40
      web_frames.between_columns.M: 1.63866
  web_frame_line_load_floor:
    source: Separate calculation
    ship:
      ice_class: IC
      displacement: 9000
      engine_output: 3500
      web_frames:
        floored: {region: stern, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42}
    expect:
      web_frames.floored.q: 0.150000
      web_frames.floored.F: 0.756000
      web_frames.floored.A_min: 54.6427
      web_frames.floored.Z_min: 2252.05
  web_frame_load_before_the_section:
    source: Separate calculation
    ship: {ice_class: IA, displacement: 24000, engine_output: 7200, web_frames: {a: {region: bow, spacing: 2.8}}}
    expect: {web_frames.a.F: 1.76884, web_frames.a.A_min: null}
    checks: {web_frames.a.shear_area: incomplete}
  web_frames_checked:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      web_frames:
        web_met: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 160.49, flange_area: 0}
        web_small: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 160.48, flange_area: 0}
        met: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, section_modulus: 5605.04}
        weak: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, section_modulus: 5605.03}
    checks:
      web_frames.web_met.shear_area: pass
      web_frames.web_small.shear_area: fail
      web_frames.met.section_modulus: pass
      web_frames.weak.section_modulus: fail
  web_frames_at_the_ends_of_the_formulas:
    source: Separate calculation
    ship:
      ice_class: IA
      displacement: 24000
      engine_output: 7200
      web_frames:
        nearly_used_up: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 46, flange_area: 46, section_modulus: 90000}
        used_up: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 45, flange_area: 45, section_modulus: 90000}
        wide_flange: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 281, section_modulus: 90000}
        half_the_load: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, shear_force: 0.89, section_modulus: 90000}
        under_half: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, shear_force: 0.88, section_modulus: 90000}
        unloaded: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, h_s: 3, l_s: 2.4, section_modulus: 90000}
    expect: {web_frames.nearly_used_up.Z_min: 54572.1, web_frames.used_up.Z_min: null}
    checks:
      web_frames.nearly_used_up.section_modulus: pass
      web_frames.used_up.section_modulus: fail
      web_frames.wide_flange.section_modulus: out_of_range
      web_frames.half_the_load.section_modulus: pass
      web_frames.under_half.section_modulus: out_of_range
      web_frames.unloaded.section_modulus: out_of_range
      web_frames.wide_flange.shear_area: out_of_range
      web_frames.under_half.shear_area: out_of_range
