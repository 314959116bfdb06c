# How a call's nature and facts become codes of the national lists in the RC-EDA message.
# Codes and labels are those of the Agence du Numérique en Santé. `when` reads as in the rest of the doctrine.
# Where no line holds, the field is left out of the message.
to_confirm: >-
  Aucune source ne relie les faits aux listes nationales ni à la priorité, et ne borne les classes d'âge : toutes les
  conditions sont les nôtres. Un malade ou un blessé dont le nombre n'est pas dit compte pour un, hors accident de la
  circulation, incendie et attentat. La version des listes est celle qu'écrit le convertisseur du Hub Santé.

# That of the lists, which their files do not state.
version: "2.0"

# The first line that holds.
places:
  - {code: L02.02.02, label: "Voie d’autoroute", when: {place: motorway}}
  - {code: L05.02.04, label: "Domaine skiable", when: {terrain: [ski_base, ski_slope]}}
  - {code: L05.02.03, label: "Haute montagne", when: {terrain: mountain}}
  - {code: L05.00.00, label: "Milieu naturel", when: {terrain: [trail, canyon]}}
  - {code: L05.03.01, label: "Cours d’eau : canal, rivière, fleuve", when: {inland_water: yes}}
  - {code: L05.01.03, label: "Milieu forestier, broussailles", when: {vegetation: forest}}
  - {code: L02.01.00, label: "Voie publique hors voie rapide", when: {place: street}}
  - {code: L06.01.04, label: "Silo", when: {building: silo}}
  - {code: L03.04.00, label: "Local industriel", when: {building: industrial}}
  - {code: L03.02.00, label: "Local agricole", when: {building: farm}}
  - {code: L04.00.00, label: "Lieu accueillant du public", when: {any: [{place: public_building}, {building: [public, hotel, care]}]}}
  - {code: L03.00.00, label: "Local d’activité professionnelle", when: {place: work}}
  - {code: L01.02.03, label: "Appartement", when: {building: flat}}
  - {code: L01.02.00, label: "Lieu d'habitation collectif ou foyer d'hébergement", when: {building: block}}
  - {code: L01.01.00, label: "Maison particulière, pavillon", when: {building: house}}
  - {code: L01.00.00, label: "Domicile", when: {place: home}}

# The first line that holds, so the gravest comes first.
motives:
  - {code: M06.01, label: "Décès certain, demande de certificat de décès", when: {certain_death: yes}}
  - {code: M01.01, label: "Suspicion d’arrêt cardiaque, mort subite", when: {cardiac_arrest: yes}}
  - {code: M01.02, label: "Altération de la conscience", when: {conscious: no}}
  - {code: M01.03, label: "Détresse respiratoire", when: {any: [{breathing: no}, {breathing_distress: yes}, {choking: yes}]}}
  - {code: M02.09, label: "Section complète de membre, de doigts", when: {severed_limb: yes}}
  - {code: M02.10, label: "Ecrasement de membre ou du tronc", when: {crushed: yes}}
  - {code: M03.04, label: "Saignements obstétricaux", when: {nature: C02.05.02, any: [{bleeding: yes}, {severe_bleeding: yes}]}}
  - {code: M03.19, label: "Hémorragie sévère", when: {nature: C02.05.00, severe_bleeding: yes}}
  - {code: M02.02, label: "Hémorragie sévère liée à un traumatisme", when: {severe_bleeding: yes}}
  - {code: M02.04, label: "Brûlure grave", when: {severe_burn: yes}}
  - {code: M02.08, label: "Traumatisme grave, plaie délabrante", when: {any: [{weapon_wound: yes}, {high_fall: yes}, {spine_injury: yes}, {severity: serious}]}}
  - {code: M01.03, label: "Détresse respiratoire", when: {any: [{hanging: yes}, {drowning: yes}]}}
  - {code: M03.01, label: "Accouchement imminent ou en cours", when: {imminent_birth: yes}}
  - {code: M03.06, label: "Douleur thoracique", when: {chest_pain: yes}}
  - {code: M03.08, label: "Signes d’AVC", when: {stroke: yes}}
  - {code: M01.02, label: "Altération de la conscience", when: {drowsy: yes}}
  - {code: M04.01, label: "Intoxication volontaire et sevrage", when: {nature: C02.13.01}}
  - {code: M04.00, label: "Intoxications", when: {overdose: yes}}
  - {code: M04.02, label: "Intoxication involontaire ou accidentelle à des produits toxiques", when: {nature: [C02.07.04, C02.06.01]}}
  - {code: M01.00, label: "Détresse vitale", when: {vital: yes}}
  - {code: M02.03, label: "Hypothermie, gelure, coup de chaleur, insolation", when: {nature: [C02.07.01, C02.07.02]}}
  - {code: M02.05, label: "Brûlure sans critère de gravité", when: {small_burn: yes}}
  - {code: M03.18, label: "Saignements", when: {nature: C02.05.00, bleeding: yes}}
  - {code: M02.01, label: "Saignements", when: {bleeding: yes}}
  - {code: M06.03, label: "Personne restant à terre suite à une chute", when: {nature: C02.11.00, on_ground: yes}}
  - {code: M02.06, label: "Traumatisme bénin, petite plaie, lésion bénigne", when: {severity: light}}
  - {code: M03.02, label: "Autre problème obstétrique non hémorragique", when: {nature: C02.05.02}}
  - {code: M03.16, label: "Problème psychiatrique", when: {nature: C02.05.03}}
  - {code: M03.00, label: "Problème médical", when: {nature: C02.05.00}}
  - {code: M02.00, label: "Blessure", when: {nature: [C01.00.00, C02.08.00, C02.09.00, C02.11.00], injured: yes}}

# Every line that holds.
risks:
  - {code: R03, label: "Présence d’individu(s) ou public menaçant", when: {any: [{attacker_near: yes}, {hostages: yes}]}}
  - {code: R04, label: "Présence d’individu(s) muni(s) d’une arme blanche", when: {mass_stabbing: yes}}
  - {code: R05, label: "Présence d’individu(s) muni(s) d’une arme à feu", when: {any: [{shooting: yes}, {bursts: yes}]}}
  - {code: R06, label: "Suspicion d'attaque terroriste", when: {attack: suspected}}
  - {code: R07, label: "Présence de matière ou matériel dangereux", when: {any: [{dangerous_goods: yes}, {nrbc: yes}]}}
  - {code: R12, label: "Présence de matière chimique", when: {any: [{nature: C02.07.04}, {carbon_monoxide: yes}]}}
  - {code: R13, label: "Risque d'explosion, présence de gaz", when: {any: [{gas: yes}, {nature: C09.03.00}]}}
  - {code: R14, label: "Risque lié à l'incendie", when: {fire: yes}}
  - {code: R15, label: "Risque d'effondrement", when: {nature: [C09.05.00, C08.06.00]}}
  - {code: R16, label: "Présence d'animal dangereux", when: {nature: C03.12.00}}
  - {code: R18, label: "Inondation", when: {nature: C08.01.00}}
  - {code: R19, label: "Risque électrique/ risque lié à une ligne HT ou THT", when: {any: [{nature: C09.01.03}, {electrocution: yes}]}}
  - {code: R21, label: "Difficulté d’accès au patient/victime", when: {steep_ground: yes}}
  - {code: R22, label: "Gêne à la circulation", when: {road_obstructed: yes}}
  - {code: R26, label: "Implication de plusieurs personnes (2 à 10)", when: {victims: {min: 2, max: 10}}}
  - {code: R27, label: "Implication de nombreuses personnes (11 et+)", when: {any: [{victims: {min: 11}}, {people_count: {min: 11}}]}}
  - {code: R28, label: "Patient/Victime incarcéré", when: {nature: C01.00.00, trapped: yes}}
  - {code: R29, label: "Patient/Victime décédé", when: {certain_death: yes}}
  - {code: R31, label: "Patient/Victime dans l'eau", when: {in_water: yes, injured: yes}}

# The first line that holds.
victim_counts:
  - {code: BEAUCOUP, when: {any: [{victims: {min: 5}}, {many_victims: yes}]}}
  - {code: PLUSIEURS, when: {victims: {min: 2}}}
  - {code: "1", when: {victims: 1}}
  - {code: "0", when: {any: [{victims: 0}, {injured: no}]}}
  - {code: PLUSIEURS, when: {several_victims: yes}}
  - {code: INCONNU, when: {any: [{nature: [C02.01.00, C02.02.00, C02.06.00]}, {attack: [to_assess, suspected]}]}}
  - {code: "1", when: {nature: [C02.03.00, C02.05.00, C02.07.00, C02.08.00, C02.09.00, C02.10.00, C02.11.00, C02.12.00, C02.13.00]}}
  - {code: "1", when: {nature: C02.00.00, injured: yes}}
  - {code: INCONNU, when: {}}

# The priority of the alert. The first line that holds.
reporting:
  - {code: ATTENTION, when: {any: [{vital: yes}, {attack: suspected}, {victims: {min: 5}}, {many_victims: yes}, {fire: yes, trapped: yes}]}}
  - {code: STANDARD, when: {}}

# The first line that holds.
main_victims:
  - {code: ENCEINTE, when: {pregnant: yes}}
  - {code: NOURRISSON, when: {any: [{infant: yes}, {age: {max: 1}}]}}
  - {code: ENFANT, when: {age: {max: 17}}}
  - {code: SENIOR, when: {age: {min: 75}}}
  - {code: ADULTE, when: {age: {min: 18}}}
