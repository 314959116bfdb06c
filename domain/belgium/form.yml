# The form of the Belgian intervention report: boxes A to K, with the circular's instructions in our words.

boxes:
  A:
    title: Zone de secours
    fields: [zone, call_number]
    help: La zone qui intervient, et le numéro que le centre d'appel donne à l'intervention.
  B:
    title: Date de l'intervention
    fields: [date]
    help: Si elle dure plusieurs jours, le jour de l'alerte.
  C:
    title: Lieu
    fields: [street, postcode, municipality, other_addresses]
    help: Des incidents identiques traités en une sortie (guêpes, inondations) font un seul rapport, à plusieurs adresses.
  D:
    title: Alerte
    fields: [alerted, witness, witness_phone]
    help: Le nom et le téléphone du témoin sont facultatifs.
  E:
    title: Intervention
    fields: [reported, found, no_main_incident, buildings, actions, reinforcement, reinforcement_zones]
    help: >-
      N'indiquez que l'incident principal, sans ses conséquences. Un renfort ne compte qu'entre zones de secours :
      ni la police, ni une ambulance extérieure, ni un autre poste de la zone.
  F:
    title: Temps
    fields: [times]
    help: >-
      Départ et arrivée sont ceux du premier départ adéquat. L'incident est sous contrôle quand il ne fait plus de dégâts.
      Le passage de minuit est déduit : ne donnez le jour qu'au-delà de 12 heures d'écart.
  G:
    title: Moyens d'intervention
    fields: [staff, vehicles, teams, other_team]
    help: Gardez aussi la liste nominative des intervenants, pour un éventuel suivi médical.
  H:
    title: Victimes durant l'intervention
    fields: [victims, died_later]
    help: Les seules personnes blessées ou décédées pendant l'intervention. L'âge est estimé.
  I:
    title: Personnes effectivement sauvées
    fields: [rescued]
    help: Celles qui ne pouvaient pas sortir seules. Une évacuation par les issues de secours ne compte pas.
  J:
    title: Aide adéquate la plus rapide
    fields: [analysis]
    help: Les questions 2, 3, 5, 6, 8, 9 et 10 supposent un renfort.
  K:
    title: Rapport succinct
    fields: [summary, signed_at, signed_on, leader]
    help: Un bref récit, et vos remarques.

# A cell of a grid is named by its row and its column.
labels:
  zone: Zone
  call_number: N° du centre d'appel
  date: Date
  street: Rue et numéro
  postcode: Code postal
  municipality: Commune
  other_addresses: Autres adresses
  alerted: Signalement
  witness: Témoin
  witness_phone: Téléphone du témoin
  reported: Incident signalé
  found: Incident constaté
  count: Nombre
  no_main_incident: Plusieurs incidents, sans incident principal
  buildings: Type de bâtiment
  actions: Actions
  reinforcement: Renfort
  reinforcement_zones: Autres zones concernées
  alert: Alerte
  departure: Départ
  arrival: Arrivée
  under_control: Sous contrôle
  available: À nouveau disponible
  time: Heure
  day: Jour
  professionals: Professionnels
  volunteers: Volontaires
  officers: Officiers
  ncos: Sous-officiers
  firefighters: Caporaux et sapeurs-pompiers
  vehicles: Véhicules
  zone_code: Code dans la zone
  station: Poste
  teams: Équipes spéciales
  other_team: Autre équipe, laquelle
  treated: Blessés traités sur place
  hospitalised: Blessés emmenés à l'hôpital
  dead: Décédés sur place
  under_15: Civils < 15 ans
  from_15_to_60: Civils 15-60 ans
  over_60: Civils > 60 ans
  crew: Service d'incendie
  died_later: Une victime est décédée ensuite
  rescued: Nombre de personnes sauvées
  competent: 1. Votre service était territorialement compétent
  first_vehicle_left: 2. Départ du premier véhicule du renfort
  last_vehicle_left: 3. Départ de son dernier véhicule
  call_was_accurate: 4. L'appel correspondait à la réalité
  radio_contact: 5. Contact radio en route entre les deux services
  clear_briefing: 6. À l'arrivée, rapport clair du 1er corps au 2e
  first_corps_sufficient: 7. Personnel et véhicules du 1er corps suffisants
  second_corps_sufficient: 8. Personnel et véhicules du 2e corps suffisants
  between_leaders: 9. Concertation entre responsables
  between_crews: 10. Collaboration entre intervenants
  summary: Récit et remarques
  signed_at: Fait à
  signed_on: Fait le
  leader: Chef de l'équipe d'intervention

choices:
  emergency_number: Via le 100/112
  direct: Directement au service d'incendie
  none: Aucun
  received: Obtenu d'une autre zone
  given: Accordé à la zone compétente
  good: Bonne
  sufficient: Suffisante
  insufficient: Insuffisante

to_confirm:
  Case E: "La rubrique des renforts manque sur le formulaire numérisé : elle est reprise des instructions."
  Case F: "La limite de 12 heures, au-delà de laquelle il faut donner le jour, est la nôtre."
  Case H: >-
    Le titre de la dernière colonne est perdu : nous y lisons le service d'incendie. La mention d'un décès ultérieur est
    la nôtre, le rapport spécial étant dû pour tout incendie mortel.
  Case J: "La circulaire ne dit pas quelles questions laisser vides sans renfort : nous n'exigeons alors que 1, 4 et 7."
