# Table 1 of the Belgian intervention report (ministerial circular of 11 December 2009): the types of incident.
# A report takes the finest code of a branch. Accents are restored and misprints mended; codes are the circular's.
labels:
  "1": Incendie
  "1.1": Incendie général
  "1.1.1": Général
  "1.2": Détection incendie généralisée
  "1.2.1": Général
  "1.2.2": Peu ou pas d'occupation humaine
  "1.2.3": Occupation importante ou peu mobile
  "1.3": Incendie extérieur
  "1.3.1": Général
  "1.3.2": Poubelle, bac à fleurs, conteneur, abris de jardin
  "1.3.3": Petit chalet, caravane
  "1.4": Incendie bâtiment
  "1.4.1": Général
  "1.4.2": Max R+2
  "1.4.3": Plus de R+2
  "1.4.4": Cabine ou installation HT
  "1.5": Incendie milieu confiné
  "1.5.1": Général
  "1.5.2": Tunnel, parking souterrain, métro
  "1.6": Incendie odeur / fumée
  "1.6.1": Général
  "1.6.2": Dégagement de fumée
  "1.6.3": Odeur, fumée suspecte, contrôle extinction
  "1.7": Incendie prairie / bois / broussailles
  "1.7.1": Général
  "1.7.2": Prairie, fossé, talus
  "1.7.3": Bois
  "1.7.4": Tourbe, décharge
  "1.8": Incendie industrie
  "1.8.1": Général
  "1.9": Incendie bâtiment cheminée
  "1.9.1": Général
  "1.10": Incendie véhicule
  "1.10.1": Général
  "1.10.2": Auto, moto
  "1.10.3": Camion
  "1.10.4": Bus, autocar
  "1.10.5": Tracteur - engin agricole
  "1.10.6": Bateau
  "1.10.7": Train, tram
  "1.10.8": Camion ADR
  "1.10.9": Avion
  "2": Matières dangereuses
  "2.1": Général
  "2.1.1": Général
  "2.2": LPG / gaz
  "2.2.1": Général
  "2.3": Risque d'explosion
  "2.3.1": Général
  "2.4": Explosion
  "2.4.1": Général
  "2.5": Mesure CO
  "2.5.1": Général
  "2.6": Odeur suspecte
  "2.6.1": Général
  "2.7": Pollution de l'environnement
  "2.7.1": Général
  "2.7.2": Reconnaissance
  "2.7.3": Traitement
  "2.8": IMD chimiques
  "2.8.1": Général
  "2.9": IMD radiologiques
  "2.9.1": Général
  "2.10": IMD biologiques
  "2.10.1": Général
  "3": Interventions techniques
  "3.1": Général
  "3.1.1": Général
  "3.2": Libération personne enfermée
  "3.2.1": Général
  "3.2.2": Personne enfermée dans un ascenseur
  "3.2.3": Ouverture de porte
  "3.3": Libération personne coincée
  "3.3.1": Personne coincée dans une machine
  "3.4": Sauvetage hauteur / profondeur
  "3.4.1": Sauvetage en hauteur
  "3.4.2": Personne prisonnière de décombres
  "3.4.3": Personne prisonnière en spéléo
  "3.5": Désincarcération véhicule
  "3.5.1": Général
  "3.5.2": Accident de la route (véhicule léger)
  "3.5.3": Accident de la route (véhicule lourd)
  "3.5.4": Accident de train / tram / métro
  "3.5.5": Personne coincée sous train / tram / métro
  "3.5.6": Accident avec transport ADR
  "3.6": Personne en danger particulier
  "3.6.1": Général
  "3.7": Sauvetage électrocution
  "3.7.1": Personne électrocutée
  "3.8": Intoxication CO
  "3.8.1": Intoxication CO
  "3.9": Sauvetage menace de sauter
  "3.9.1": Menaçant de tomber ou de sauter
  "3.10": Sauvetage à l'eau
  "3.10.1": Général
  "3.11": Dragage, hissage, sauvetage
  "3.11.1": Recherche
  "3.12": Danger d'effondrement de bâtiment
  "3.12.1": Général
  "3.12.2": Bâtiment
  "3.12.3": Objet sur la voie publique
  "3.13": Animal en danger
  "3.13.1": Général
  "3.13.2": Petit animal
  "3.13.3": Gros animal
  "3.13.4": Animal à l'eau
  "3.14": Animal dangereux
  "3.14.1": Général
  "3.14.2": Animal gênant
  "3.14.3": Destruction de nids de guêpes
  "3.15": Dégager voie publique
  "3.15.1": Général
  "3.15.2": Déblaiement
  "3.16": Dégager voie arbres
  "3.16.1": Tronçonnage
  "3.17": Problèmes d'eau / pompes
  "3.17.1": Général
  "3.18": Dégager nettoyer voie publique
  "3.18.1": Général
  "4": Interventions spécialisées
  "4.1": Général
  "4.1.1": Général
  "4.2": Alerte à la bombe / menace terroriste
  "4.2.1": Général
  "4.3": Accident d'avion
  "4.3.1": Général
  "4.3.2": Avion en détresse
  "4.3.3": Avion écrasé
  "4.4": Accident de bateau
  "4.4.1": Général
  "4.4.2": Avec matières dangereuses  # printed under the pipelines
  "4.5": Rupture de pipelines
  "4.5.1": Général
  "4.5.2": Hydrocarbures liquides
  "4.5.3": Hydrocarbures gazeux
  "4.5.4": Produits toxiques
  "4.6": Risques particuliers
  "4.6.1": Général
  "4.6.2": Industrie chimique
  "4.6.3": Industrie nucléaire
  "4.6.4": Centrales nucléaires
  "5": Logistique
  "5.1": Général
  "5.1.1": Général
  "5.2": Aide à l'ambulance avec personnel
  "5.2.1": Général
  "5.3": Aide à l'ambulance avec auto-échelle
  "5.3.1": Général
  "5.4": Balisage routier
  "5.4.1": Général
  "5.5": Envoi PC-OPS
  "5.5.1": Général
  "5.5.2": Phase communale
  "5.5.3": Phase provinciale
  "5.6": Éclairage
  "5.6.1": Général
  "5.7": Arrêt sirène anti-intrusion
  "5.7.1": Général
  "6": Divers
  "6.1": Test
  "6.1.1": Général
  "6.2": Panne ASTRID
  "6.2.1": Général
  "6.3": Police intervention
  "6.3.1": Uniquement police
  "11": Aide médicale urgente
  "11.1": Accouchement
  "11.2": Collocation
  "11.3": Noyade
  "11.4": Infarctus
  "11.5": Intoxication
  "11.6": Plan d'intervention médicale
  "11.7": Accident lieu public
  "11.8": Accident voie publique
  "11.9": Accident domestique
  "11.10": Accident domestique avec attestation
  "11.11": Accident de sport
  "11.12": Rixe
  "11.13": Accident de la route
  "11.14": Asphyxie
  "11.15": Transport d'hôpital vers hôpital ou laboratoire
  "11.16": Accident de travail
  "11.17": Tentative de suicide
  "11.18": Malade au travail
  "11.19": Malade lieu public
  "11.20": Malade voie publique
  "11.21": Transport de malade
  "11.22": Transport malade avec attestation
  "11.23": Pré-PIM
  "11.24": Avion en détresse
  "12": Présence préventive lors d'une manifestation
  "13": Fausse alerte
  "13.1": Bien intentionnée
  "13.2": Mal intentionnée

# Groups 7 to 10 repeat groups 1 to 4 with an ambulance (AMU, aide médicale urgente): 1.4.2 becomes 7.4.2.
with_ambulance:
  "7": {mirrors: "1"}
  "8": {mirrors: "2"}
  "9": {mirrors: "3", stops_at: 12}
  "10": {mirrors: "4"}

# Where a death calls for the special report. The mirror of a group follows it.
fires: ["1"]

# Everyday words that find a code and all below it. They are ours, and never printed.
keywords:
  "1": feu
  "1.2": alarme détecteur
  "1.4": maison habitation
  "1.4.3": immeuble étage
  "1.4.4": transformateur haute tension
  "1.7": forêt végétation
  "1.8": usine
  "1.10.2": voiture scooter
  "1.10.3": poids lourd
  "2.2": fuite GPL
  "2.5": monoxyde carbone
  "3.5": incarcéré
  "3.5.2": voiture
  "3.8": monoxyde carbone
  "3.10": noyade
  "3.13.2": chat chien
  "3.13.3": cheval vache
  "3.14.3": frelons abeilles
  "3.17": inondation cave fuite
  "4.2": attentat colis suspect
  "11.2": psychiatrie internement
  "11.4": cardiaque
  "11.12": bagarre agression
  "11.13": AVP voiture
  "11.21": malaise

to_confirm:
  "4.4.2": "Imprimé sous les pipelines, comme 10.4.2 : son numéro le range avec les accidents de bateau."
