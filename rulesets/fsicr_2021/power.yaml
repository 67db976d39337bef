# This edition has no table of validity ranges.
remove:
  - validated_alpha
  - validated_phi1
  - validated_phi2
  - validated_L
  - validated_B
  - validated_T
  - validated_L_bow
  - validated_L_par
  - validated_D_p
  - validated_A_wf
