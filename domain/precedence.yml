# When one nature outranks another. The first entry whose `when` holds replaces the nature that was understood.
# A nature chosen by the call taker is never replaced. docs/doctrine.md explains `when`.

train_over_road:
  label: Un train l'emporte sur un véhicule routier
  when: {nature: [C01.01.00, C01.05.00], train: yes}
  nature: C01.02.01
two_wheeler_over_road:
  label: Un deux-roues l'emporte sur les autres véhicules routiers
  when: {nature: [C01.01.01, C01.01.02, C01.01.03], two_wheeler: yes}
  nature: C01.01.04
pile_up:
  label: À partir de quatre véhicules, c'est un carambolage
  when: {nature: [C01.01.01, C01.01.02], vehicle_count: {min: 4}}
  nature: C01.01.06
vehicle_explosion_over_fire:
  label: L'explosion l'emporte sur l'incendie
  when: {nature: C04.01.00, explosion: yes}
  nature: C05.00.01
building_explosion_over_fire:
  label: L'explosion l'emporte sur l'incendie
  when: {nature: [C04.02.00, C04.04.00], explosion: yes}
  nature: C05.00.02
explosion_over_fire:
  label: L'explosion l'emporte sur l'incendie
  when: {nature: C04.00.00, explosion: yes}
  nature: C05.00.05
dwelling_fire:
  label: Le bâtiment précise un incendie sans objet
  when:
    nature: C04.00.00
    building: [house, flat, block]
    any: [{nature: {not: [C04.01.00, C04.02.00, C04.03.00, C04.04.00, C04.05.00, C04.06.00, C04.07.00, C04.08.00, C04.09.00]}}]
  nature: C04.02.01
high_fall:
  label: Plus de trois mètres ou d'un étage, c'est une grande hauteur
  when: {nature: C02.11.00, high_fall: yes}
  nature: C02.11.01
low_fall:
  label: Moins de trois mètres, c'est une faible hauteur
  when: {nature: C02.11.00, high_fall: no}
  nature: C02.11.02
infanticide:
  label: Avant quinze ans, c'est un infanticide
  when: {nature: C02.03.00, age: {max: 14}}
  nature: C02.03.02
attack:
  label: Attentat suspecté
  when: {attack: suspected, nature: {not: C02.02.00}}
  nature: C02.01.00
  to_confirm: La fiche attentat ne dit pas quel code saisir.
unnamed_shots:
  label: Des tirs, sans autre précision
  when: {nature: unknown, shooting: yes}
  nature: C07.12.00
unnamed_explosion:
  label: Une explosion, sans autre précision
  when: {nature: unknown, explosion: yes}
  nature: C05.00.05
unnamed_distress:
  label: Un signe inquiétant, sans autre précision
  when: {nature: unknown, any: [{vital: yes}, {silent: yes}, {gasping: yes}, {drowsy: yes}]}
  nature: C02.05.01
unnamed_death:
  label: Une personne dite morte, sans autre précision
  when: {nature: unknown, said_dead: yes}
  nature: C10.02.00
