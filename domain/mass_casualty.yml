# The NOVI alert: from how many victims, how the first count is multiplied, and which groups that would need.

# A `when` names it as `{min: novi}` or `{below: novi}`.
threshold: 10

# The first entry whose `when` holds gives the low and high multipliers.
multipliers:
  attack: {label: attentat, when: {attack: suspected}, low: 4, high: 5}
  fire: {label: incendie, when: {nature: C04.00.00}, low: 2, high: 2}
  other: {label: accident ou autre sinistre, when: {}, low: 3, high: 4}

# These go first and take `first_echelon_capacity` victims; one `reinforcement` is counted for each further load.
first_echelon: [GVA, GPMA, CDTS]
first_echelon_capacity: 36
reinforcement: GSAP
to_confirm: >-
  Le plan multiplie le bilan du premier engin, pas celui d'un témoin, et ne dit pas combien de groupes engager :
  le calcul compte toutes les victimes comme des UR.
