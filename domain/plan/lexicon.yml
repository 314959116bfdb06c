# The plan's abbreviations. The groups (GRE, GSAP, GVA, GPMA, CDTS) are spelt out in ../groups.yml.
source: Définitions et lexique
terms:
  AASC: Associations agréées de sécurité civile
  ACEL: Accident catastrophique à effet limité
  AR: Ambulance de réanimation
  CAI: Centre d'accueil des impliqués
  CARE: Centre d'accueil et de regroupement
  CDC: Chef de colonne
  CDG: Chef de groupe
  CDS: Chef de site
  CGGD: Commandant de groupement de gendarmerie départementale
  CH: Centre hospitalier
  CHUT: Coussin hémostatique d'urgence Thuasne
  CIS: Centre d'incendie et de secours
  CME: Centre médical d'évacuation
  COD: Centre opérationnel départemental
  CODIS: Centre opérationnel départemental d'incendie et de secours
  COIS: Commandant des opérations d'intervention spécialisée
  COPG: Commandant des opérations de police ou de gendarmerie
  COS: Commandant des opérations de secours
  COZ: Centre opérationnel de zone
  CRM: Centre de regroupement des moyens
  CRRA 15: Centre de réception et de régulation des appels 15
  CTA: Centre de traitement des appels 18
  CUMP: Cellule d'urgence médico-psychologique
  DCD: Décédé
  DDSIS: Directeur départemental des services d'incendie et de secours
  DO: Directeur des opérations
  DOS: Directeur des opérations de secours
  DSI: Directeur des secours incendie
  DSM: Directeur des secours médicaux
  DZ: Dropping zone (hélistation)
  ETARE: Établissement répertorié
  EVASAN: Évacuation sanitaire
  FIPN: Forces d'intervention de la police nationale
  FMT: Fiche médicale de tri
  FPTSR: Fourgon pompe-tonne secours routier
  GIGN: Groupe d'intervention de la gendarmerie nationale
  OCT: Ordre complémentaire des transmissions
  OPT: Ordre particulier des transmissions
  ORSEC NOVI: Organisation de la réponse de sécurité civile face à de nombreuses victimes
  PC: Poste de commandement
  PCO: Poste de commandement opérationnel
  PEV: Point d'extraction des victimes
  PLS: Position latérale de sécurité
  PMA: Poste médical avancé
  PRE: Point de répartition des évacuations
  PRI: Point de rassemblement des impliqués
  PRV: Point de rassemblement des victimes
  PSM: Poste sanitaire mobile
  PUI: Pharmacie à usage interne
  REAUT: Remorque autorités
  SAMU: Service d'aide médicale urgente
  SDIS: Service départemental d'incendie et de secours
  SIC: Systèmes d'information et de communication
  SIDPC: Service interministériel de défense et de protection civile
  SITAC: Situation tactique
  SMUR: Service mobile d'urgence et de réanimation
  SMV: Situation à multiples victimes
  SSO: Soutien sanitaire opérationnel
  SSSM: Service de santé et de secours médical
  UA: Urgence absolue
  UMH: Unité mobile hospitalière
  UR: Urgence relative
  VAT: Véhicule atelier
  VLCG: Véhicule léger du chef de groupe
  VLOG: Véhicule logistique
  VLSM: Véhicule léger de secours médical
  VLTT: Véhicule léger tout-terrain
  VPMA: Véhicule poste médical avancé
  VRM: Véhicule radio médicalisé
  VSAV: Véhicule de secours et d'assistance aux victimes
  VTP: Véhicule de transport de personnel
  # Spelt out only in the diagrams of the attack sheet.
  CIC: Centre d'information et de commandement (police), ou centre interministériel de crise
  COGIC: Centre opérationnel de gestion interministérielle des crises
  CORG: Centre opérationnel de renseignement de la gendarmerie
  PCFO: Poste de commandement des forces de l'ordre

# What the other sheets say of a term that has no topic of its own.
notes:
  CODIS: Il engage les moyens, prévient les autorités et suit le bilan, avec ses cellules moyens, renseignements et santé.
  CRM: Les renforts s'y présentent. Lors d'un attentat, il est fixé avec les forces de l'ordre, à 200 m au moins.
  PRE: Les véhicules d'évacuation y passent, et chaque départ du PMA y est validé.
  PRI: On y réunit les personnes sans atteinte apparente, sous la conduite de l'officier PRI.
  PRV: On y réunit, compte et classe les victimes avant le PMA. Le premier chef de groupe en choisit l'emplacement.
