# Tables 2 to 5 of the Belgian intervention report. `keywords` are everyday words of ours that help the search.

# Table 2.
buildings:
  labels:
    "1": Maison unifamiliale
    "2": Appartements
    "3": Bureaux
    "4": Parkings
    "5": Soins
    "5.1": Hôpitaux
    "5.2": Centre handicapés
    "5.3": Maison de repos
    "5.4": Crèches
    "6": Bâtiments scolaires
    "7": Tourisme
    "7.1": Hôtels
    "7.2": Gîtes
    "7.3": Campings
    "8": Commerces
    "8.1": Tout commerce (à l'exception du point 8.2.)
    "8.2": Garages, stations service
    "9": Bâtiments publics
    "9.1": Salles de spectacles (cinéma, théâtre, etc.)
    "9.2": Salles de fêtes
    "9.3": Restaurants
    "9.4": Débits de boissons (bars, cafés, etc.)
    "9.5": Dancings
    "9.6": Stades Football
    "9.7": Salles de sport
    "9.8": Piscines
    "9.9": Prisons
    "9.10": Maisons de jeunes
    "9.11": Lieux de culte
    "9.12": Autres bâtiments publics
    "10": Spécial
    "10.1": Bâtiments industriels
    "10.2": Tunnel
    "10.3": Laboratoires
    "10.4": Stands de tirs
    "10.5": Gares
    "10.6": Stations Métro
    "10.7": Aérodrome
    "10.8": Installations portuaires
    "11": Milieu
    "11.1": Ateliers
    "11.2": Entrepôts
    "11.3": SEVESO
    "12": Bâtiment inhabité
    "12.1": Chantier
    "12.2": Bâtiment à démolir
    "13": Construction extérieure
    "13.1": Chalet/Caravane fixe
    "13.2": Station de détente
    "13.3": Installation technique
    "13.4": Pavillon/Remise
    "13.5": Chapiteaux
  keywords:
    "1": pavillon villa
    "2": immeuble
    "5.3": EHPAD retraite
    "6": école collège lycée
    "8.1": magasin supermarché
    "9.5": discothèque
    "9.11": église mosquée synagogue temple
    "10.1": usine

# Table 3.
actions:
  labels:
    "1": Pas d'action
    "2": Extinction
    "3": Approvisionnement en moyens d'extinction
    "4": Reconnaissance / recherche
    "5": Sauvetage
    "6": Désincarcération / libération
    "7": Dégagement / nettoyage / déblaiement
    "8": Stabilisation / sécurisation
    "9": Pompage / vidange
    "10": Extermination / destruction
    "11": Évacuation
    "12": Garde incendie
    "13": Ravitaillement
    "14": Logistique
    "15": Mesure
    "16": Autre(s) action(s)
  keywords:
    "2": éteindre
    "9": épuisement
    "10": guêpes

# Table 4.
vehicles:
  labels:
    "1": Autopompe semi-lourde
    "2": Autopompe industrielle / autopompe à mousse
    "3": Autopompe 4x4
    "4": Auto-échelle / auto-élévateur
    "5": Véhicule de commandement
    "6": Ambulance
    "7": Véhicule de désincarcération léger
    "8": Véhicule matériel de plus de 5t
    "9": Autre(s) véhicule(s)
  keywords:
    "1": FPT fourgon
    "3": CCF
    "4": EPA
    "5": VLCG
    "6": VSAV
    "7": VSR

# Table 5.
teams:
  labels:
    "1": Équipe de plongeurs
    "2": Équipe Accident Substance Dangereuse
    "3": Équipe de sauvetage / GRIMP
    "4": Équipe de mesure
    "5": Brigade cynophile
    "6": Autre
  keywords:
    "2": chimique
    "5": chien
