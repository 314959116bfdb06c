# The « départ réflexe » situations of the arrêté du 5 juin 2015: an engine leaves before any further question.
# A service adds its own entries in the reflex.yml of its data folder.

# Clinical signs
cardiac_arrest: {label: arrêt cardiaque, when: {cardiac_arrest: yes}}
respiratory_distress: {label: détresse respiratoire, when: {any: [{breathing_distress: yes}, {choking: yes}]}}
altered_consciousness: {label: altération de la conscience, when: {any: [{conscious: no}, {drowsy: yes}]}}
severe_bleeding: {label: hémorragie sévère, when: {severe_bleeding: yes}}
severed_limb: {label: section de membre ou de doigts, when: {severed_limb: yes}}
crushed: {label: écrasement de membre ou du tronc, when: {crushed: yes}}
burial: {label: ensevelissement, when: {buried: yes}}
burn:
  label: brûlure
  when: {any: [{severe_burn: yes}, {nature: C02.00.00, burn: yes, small_burn: {not: yes}}]}
  to_confirm: L'arrêté dit « brûlure » sans seuil ; une brûlure petite et superficielle est laissée au SAMU.
imminent_birth: {label: accouchement imminent, when: {imminent_birth: yes}}
suicide_attempt: {label: tentative de suicide avec risque imminent, when: {any: [{nature: C02.13.00}, {about_to_jump: yes}]}}

# Circumstances
drowning: {label: noyade, when: {drowning: yes}}
hanging: {label: pendaison, when: {hanging: yes}}
electric_shock: {label: électrisation ou foudroiement, when: {electrocution: yes}}
on_ground: {label: personne restée à terre après une chute, when: {nature: C02.11.00, on_ground: yes}}
weapon_wound: {label: blessure par arme à feu ou arme blanche, when: {weapon_wound: yes}}
crash: {label: accident de la circulation avec victime, when: {nature: C01.00.00, injured: yes}}
fire: {label: incendie ou explosion avec victime, when: {nature: [C04.00.00, C05.00.00], injured: yes}}
collective_poisoning:
  label: intoxication collective
  when: {any: [{nature: C02.06.00}, {nature: C02.07.04, several_victims: yes}]}
many_victims: {label: nombreuses victimes, when: {victims: {min: novi}}}

# Place
public_way:
  label: victime sur la voie publique
  when:
    place: [street, motorway]
    any: [{injured: yes}, {nature: [C02.05.00, C02.07.00, C02.08.00, C02.09.00, C02.11.00], injured: {not: no}}]

other_vital_sign:
  label: autre signe vital
  when: {vital: yes}
  to_confirm: L'arrêté ne cite pas tous les signes vitaux ; dans le doute, ils partent aussi en réflexe.
