format: 1
id: leaf-spring-nipping
title: Nipping of a leaf spring
topics: [springs, leaf-springs]
difficulty: hard
statement: |
  A semi-elliptic leaf spring carries a load $W$ = {{ central_load }} at its centre. The span between its eyes is
  $S$ = {{ span }}. Take nothing off for the clamp. All the leaves have the width $b$ = {{ leaf_width }}, the thickness
  $t$ = {{ leaf_thickness }} and the elastic modulus $E$ = {{ elastic_modulus }}.

  There are $n_g$ = {{ graduated_leaf_count }} graduated leaves, including the master leaf. They bend as a beam of uniform
  strength. There are also $n_f$ = {{ full_length_leaf_count }} extra full-length leaves, which bend as a beam of uniform
  section.

  The spring can be pre-stressed by nipping. The two groups are then made with a gap between them at the centre, called
  the nip. A centre clip closes this gap.
figure: leaf_springs.semi_elliptic
solver: leaf_springs.nipped
givens:
  central_load: {from: 10, to: 40, step: 1, unit: kN, symbol: W}
  span: {from: 900, to: 1300, step: 50, unit: mm, symbol: S}
  full_length_leaf_count: {one_of: [2, 3], symbol: n_f, label: number of full-length leaves}
  graduated_leaf_count: {from: 6, to: 12, step: 1, symbol: n_g, label: number of graduated leaves}
  leaf_width: {one_of: [50, 60, 65, 70, 75, 80, 90], unit: mm, symbol: b}
  leaf_thickness: {one_of: [8, 9, 10, 11, 12], unit: mm, symbol: t}
  elastic_modulus: {one_of: [200, 207, 210], unit: GPa, symbol: E}
require:
  - 350 MPa < full_length_leaf_stress < 850 MPa
parts:
  full_length_leaf_stress: {ask: 'Without nipping, what is the bending stress in the extra full-length leaves?', unit: MPa}
  deflection: {ask: How far does the load deflect the spring?, unit: mm}
  equalised_stress: {ask: Nipping makes the stress equal in all the leaves at this load. Find that stress., unit: MPa}
  nip: {ask: Find the nip that does this., unit: mm}
  clip_preload: {ask: 'Find the force in the centre clip that closes the nip, before the spring is loaded.', unit: N}
