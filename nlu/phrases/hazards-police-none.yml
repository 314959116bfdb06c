# Model-written and model-labelled. nlu/README.md explains the labels.
version: "3.1"
nlu:
- intent: C02.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un garçon de [six ans](age) vient de se faire qui napper
- intent: C02.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a enlevé ma petite fille.
    - Un enfant a été kidnappé.
    - rapt de [nourrisson](infant)
    - Un inconnu a emmené son fils de force.
- intent: C02.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - enlèvement mineur 7a, fourgon blanc, témoin direct
    - [bébé](infant) enlevé maternité par inconnue
- intent: C02.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Alerte enlèvement déclenchée pour une fillette
- intent: C02.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - un homme a attrapé une gamine et l'a jetée dans sa voiture, elle hurlait
    - il a pris mon petit, il est parti avec, je le connais pas ce type
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon associé s'est fait enlever ils demandent de l'argent
    - une jeune femme vient d'être enlevée sous mes yeux
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Sa femme a été kidnappée.
    - Ils ont enlevé le directeur.
    - Les ravisseurs exigent une rançon.
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [H 30a](age) mis de force ds coffre, 3 cagoulés
    - enlèvement adulte, berline noire
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un entrepreneur victime d'un rapt
- intent: C02.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ils ont embarqué mon frère dans une camionnette, il se débattait
    - j'ai vu deux mecs traîner une dame dans une bagnole et démarrer
    - on m'a envoyé une photo de mon mari attaché, ils disent qu'ils l'ont pris et qu'ils veulent de l'argent
- intent: C02.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je suis c'est questré dans une cave
    - il la retient de force et il a caché les clés
- intent: C02.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il me retient prisonnière.
    - Elle est séquestrée.
    - On l'empêche de sortir depuis des jours.
- intent: C02.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - séquestration [F 25a](age) par ex, chuchote
    - DRH retenu contre son gré par salariés
- intent: C02.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Il tenait sa sœur captive depuis des mois
- intent: C02.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ils m'ont enfermé à clé et ils ont pris mes papiers, ils veulent pas me laisser partir
    - ma copine m'écrit qu'un gars la garde de force, elle peut pas parler
    - mes patrons me bouclent dans la buanderie, j'ai pas le droit de partir, ça fait des semaines
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - l'école a été vent dalisée cette nuit
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils ont tagué la façade.
    - La vitrine a été fracassée.
    - Des vandales ont saccagé le gymnase.
    - graffitis sur le mur
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - dégradations hall, vitres + BAL
    - tags en cours, 2 individus
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La permanence du député vandalisée
- intent: C03.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des jeunes qui défoncent la porte du local à coups de pied, juste pour casser
    - on m'a barbouillé tout le rideau de fer à la bombe de peinture
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on m'a rayer toute la portière avec une clé
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a rayé ma voiture.
    - Quelqu'un lui a crevé les pneus.
    - Mon pare-brise a été cassé exprès.
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - rétros arrachés s/ 8 VL
    - dégrad volontaire VL, capot enfoncé
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Vingt véhicules vandalisés en une nuit
- intent: C03.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un type qui saute sur les bagnoles et qui pète les phares
    - ils ont lacéré la selle de mon scooter et cassé le compteur
- intent: C03.01.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - ils ont défoncé l'horodateur à coup de barre
- intent: C03.01.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils ont cassé l'abribus.
    - La statue a été vandalisée.
    - On a détruit ma clôture.
- intent: C03.01.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - radar dégradé, peinture
    - mobilier urbain saccagé
- intent: C03.01.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les décorations de Noël mises en pièces
- intent: C03.01.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - des gamins sont en train de démolir le toboggan du square
    - quelqu'un a scié tous mes pommiers, exprès
- intent: C03.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - ils jettent des boulons sur les trains
- intent: C03.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Des jeunes caillassent le bus.
    - On lance des pierres sur les voitures.
    - jets de projectiles
- intent: C03.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - caillassage tram, [0 blessé](victims,injured:no)
    - jets bouteilles depuis passerelle
- intent: C03.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une patrouille essuie des jets de pierres
- intent: C03.01.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a des gosses sur le pont qui balancent des cailloux sur les camions
    - on s'est pris des pavés sur le fourgon, [on a rien](injured:no)
- intent: C03.01.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - des croix gammées sur les sépultures
- intent: C03.01.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Des tombes ont été profanées.
    - On a saccagé l'église.
    - La synagogue a été taguée.
- intent: C03.01.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - profanation cimetière, 15 stèles
    - tête de porc devant mosquée
- intent: C03.01.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Émoi après la profanation d'une chapelle
- intent: C03.01.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le caveau de mes parents a été ouvert et la croix est cassée
    - ils ont renversé l'autel et éparpillé les hosties
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me suis fait volé mes papiers
    - on ma voler mon porte feuille
    - y a eu un vol venez
    - on ma subtilisé ma carte bleue
    - ils ont volé toutes mes affaires
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On m'a volé.
    - Au voleur !
    - Quelqu'un a volé mon sac.
    - Il s'est fait voler son téléphone.
    - Sa montre a été dérobée.
    - On lui a piqué son argent.
    - Je veux signaler un vol.
    - Ils ont pris mon ordinateur.
    - Mon portefeuille a été volé.
    - Elle s'est fait chiper sa valise.
    - Un voleur a emporté ses bijoux.
    - Nos passeports ont été volés.
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol, ss précision
    - vol tel, auteur parti
    - VOL SAC [pas de blessé](injured:no)
    - victime de vol, transfert 17
    - vol numéraire, circonstances inconnues
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - je l'ai pas perdu, mon sac, on me l'a volé
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un touriste délesté de ses effets personnels
    - Le voleur court toujours.
- intent: C03.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on m'a chouré mon portable, je sais pas qui, je sais pas quand
    - je me suis fait tirer mes affaires, y avait tout dedans
    - monsieur, quelqu'un il a volé mon argent, tout
    - heu je crois qu'on m'a fauché mon appareil photo
    - y a un monsieur il a volé le sac de maman
    - on m'a barboté mon GSM
    - alors voilà, j'avais mon sac, et puis je l'avais plus, on me l'a pris, c'est sûr
    - y a un voleur, là, il se sauve, il a un blouson noir
    - on nous a carotté la caisse de l'association
    - ma fille s'est fait taxer sa tablette, elle est en larmes
    - je viens de me faire dépouiller, il me reste rien
- intent: C03.02.01
  metadata: {departure: "2410", vital: false, signs: [], facts: ["injured"], place: street, attack: "no", style: notes}
  examples: |
    - vol arraché, [F 80a](age) tombée, dlr poignet
- intent: C03.02.01
  metadata: {departure: "2410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - [Une passante](place:street) légèrement [blessée](injured) lors d'un vol à l'arraché
- intent: C03.02.01
  metadata: {departure: "2410", vital: false, signs: [], facts: ["injured"], place: street, attack: "no", style: speech}
  examples: |
    - il lui a arraché son sac, elle est tombée [sur le trottoir](place:street), elle a le genou ouvert
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - vol a la racher [devant la gare](place:street)
    - on vient de m'arracher ma chaine en or
    - un scooter m'a arraché ma pochette
    - on lui a pris son portable à la volée
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - On lui a arraché son sac.
    - Un voleur m'a arraché mon collier.
    - vol à l'arraché
    - Il m'a pris le téléphone des mains en courant.
    - Sa chaîne lui a été arrachée du cou.
    - Un cycliste a happé ma sacoche.
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VAA portable, auteur en trottinette
    - arrachage collier [F 70a](age), [non blessée](injured:no)
    - sac arraché par passager scooter
    - vol arraché montre terrasse, fuite à pied
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Série d'arrachages de colliers [sur le marché](place:street)
    - Il arrachait les smartphones des passantes.
- intent: C03.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - j'étais en train de téléphoner et un mec me l'a arraché, il a détalé
    - ils sont passés à moto, ils ont tiré sur la bandoulière et voilà, j'ai rien mais j'ai plus de sac
    - la dame devant moi vient de se faire arracher son cabas, il part vers le métro
    - garçon il tire mon sac fort et il court
    - j'attendais le tram, il a tiré d'un coup sec sur mon casque audio et il a filé avec
    - ma boucle, mon collier, il a tout arraché en passant, non je [saigne pas](bleeding:no)
- intent: C03.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un gars a ouvert la porte du taxi et a pris ma sacoche
- intent: C03.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - vol à la portière
    - Il a ouvert ma portière et pris mon sac.
    - On m'a dévalisée au feu rouge par la vitre.
- intent: C03.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - vol portière ds bouchon, vitre passager brisée
    - sac pris s/ siège, conductrice au volant
- intent: C03.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Des automobilistes détroussés dans les embouteillages
- intent: C03.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - j'étais arrêtée au stop, il a explosé la vitre et il a chopé mon sac à côté de moi
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - vol a l'étage de marchandises dans mon magasin en rayon
    - un client est parti avec un caddie plein sans passer en caisse
    - un ado a volé des écouteurs dans le rayon
    - on retient une voleuse à la sortie du supermarché
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - vol à l'étalage
    - Un client a volé des bouteilles.
    - Elle a caché du maquillage sous son manteau.
    - Il a chapardé des bonbons à l'épicerie.
    - Le vigile a attrapé un voleur en rayon.
    - Ils ont passé la caisse sans payer.
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - VAE supermarché, auteur retenu, calme
    - vol en rayon parfums 300€
    - antivols arrachés cabine, 2 mineures interceptées
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Il dérobait des lames de rasoir en grande surface
    - Deux clientes surprises avec des vêtements non payés
- intent: C03.02.03
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - c'est la sécurité du magasin, on a un monsieur avec du saumon plein le pantalon
    - elle est sortie de ma boutique avec trois robes dans la poussette
    - y a un gamin qui a piqué des piles dans le rayon, je l'ai dans mon bureau
    - j'ai une cliente qui a rempli son cabas en rayon et qui a fait sonner le portique
    - ils sont trois, y en a un qui m'occupe et les autres vident le présentoir de la boutique
    - je l'ai vu à la caméra glisser du whisky sous sa veste, il est encore [dans le magasin](place:public_building)
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a fracturé ma voiture et pris l'auto radio
    - vol a la roue lotte sur le parking
    - on a volé dans ma voiture garée cette nuit
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a fouillé ma voiture.
    - vol à la roulotte
    - Mon GPS a été volé dans l'auto.
    - Son coffre a été forcé et vidé.
    - Ils ont pris les outils dans le fourgon.
    - Notre camping-car a été visité.
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol ds VL stationné, déflecteur cassé
    - roulottage en cours, 2 indiv
    - PC dérobé s/ banquette, VL garé
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - la voiture est toujours là, c'est ce qu'il y avait dedans qu'on a volé
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les voitures de randonneurs pillées au départ du sentier
    - Il fracturait les véhicules pour quelques pièces
- intent: C03.02.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je reviens à la voiture, la vitre est en miettes et les valises y sont plus
    - y a un gars qui casse les carreaux des autos et qui prend ce qu'y a dedans
    - ils m'ont vidé la boîte à gants pendant la nuit
    - j'avais laissé mon sac sous le siège le temps de la balade, ils ont pété la custode
    - ma serrure de camionnette est percée, toutes mes machines se sont envolées
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on ma volé ma voix ture
    - je me suis fait voler mon camping car
    - quelqu'un a piqué ma mobylette
    - on nous a volé le fourgon de la société
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a volé ma voiture.
    - Sa moto a été volée.
    - Je me suis fait piquer mon vélo.
    - Leur tracteur a été dérobé.
    - Quelqu'un est parti avec mon scooter.
    - vol de véhicule
    - Il a volé une camionnette.
    - La bicyclette de Marie a été volée.
    - Mon auto n'est plus là.
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol VL nuit, Clio grise
    - vol 2RM en cours, disqueuse
    - VOL UTILITAIRE clés dessus
    - trottinette volée, antivol coupé
    - vol SUV mouse jacking
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - c'est pas un accident, on m'a volé la voiture
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Trois berlines dérobées chez un concessionnaire
    - Un adolescent vole un quad
- intent: C03.02.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je l'avais garée là hier soir et y a plus rien, c'est pas la fourrière j'ai appelé
    - ils sont en train de charger ma bécane dans un fourgon
    - on m'a tiré ma caisse putain
    - mon boguet a été volé, il reste que le cadenas
    - voiture à moi volée, ce matin pas là
    - j'ai laissé tourner le moteur deux minutes et un gars est monté dedans et il est parti
    - mon vélo électrique, il était attaché, il reste que la roue avant
- intent: C03.02.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on m'a si phoné le diesel
- intent: C03.02.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a siphonné mon réservoir.
    - vol de gasoil
    - Ils ont vidé la cuve de fioul.
- intent: C03.02.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol GNR engins chantier 600L
    - siphonnage en cours, jerricans
- intent: C03.02.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les vols de carburant se multiplient dans les fermes
- intent: C03.02.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a deux gars avec un tuyau qui pompent le gazole des camions
    - on m'a piqué toute l'essence cette nuit, le bouchon est forcé
- intent: C03.02.07
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - ils sont en train de forcer le dab de la poste
- intent: C03.02.07
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils ont arraché le distributeur de billets.
    - attaque de DAB
    - Le bancomat a été forcé.
- intent: C03.02.07
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - DAB attaqué voiture bélier, auteurs partis
    - cash trapping s/ automate
- intent: C03.02.07
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un automate bancaire éventré et vidé
- intent: C03.02.07
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des types avec une pelleteuse qui embarquent le distributeur de la banque
    - ils découpent le guichet automatique à la meuleuse
- intent: C03.02.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a volé le chargement de mon poids lourd
- intent: C03.02.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La cargaison a été volée.
    - vol de fret
    - Ils ont pillé ma remorque.
- intent: C03.02.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - bâche PL découpée, 6 palettes volées
    - conteneur déplombé, marchandise manquante
- intent: C03.02.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un chargement de champagne dérobé sur une aire
- intent: C03.02.08
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je dormais dans la cabine et ils m'ont vidé le semi, que des télés
    - y a des gens qui déchargent les wagons en douce dans des camionnettes
- intent: C03.02.09
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - ils ont volé le plomb de la toiture
- intent: C03.02.09
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - vol de cuivre
    - On a volé les gouttières en zinc.
    - Des voleurs emportent la ferraille.
- intent: C03.02.09
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol câbles cuivre voie ferrée
    - plaques fonte dérobées x12
- intent: C03.02.09
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les voleurs de métaux frappent encore
- intent: C03.02.09
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ils sont en train de piquer les tourets de câble
    - on m'a pris deux tonnes d'alu et de laiton dans la benne
- intent: C03.02.10
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un soi disant agent edf m'a pris mon argent dans le buffet
- intent: C03.02.10
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un faux plombier a volé ses bijoux.
    - vol par ruse
    - De faux policiers l'ont dépouillée.
- intent: C03.02.10
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol fausse qualité, agent des eaux, PA 88a
    - CB subtilisée par diversion
- intent: C03.02.10
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - De faux éboueurs détroussent une nonagénaire
- intent: C03.02.10
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle m'a demandé un verre d'eau et pendant ce temps l'autre a pris mes économies
    - ils m'ont fait signer une pétition et mon téléphone a disparu sous la feuille
- intent: C03.02.11
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - des revolvers ont été volé au club de tir
- intent: C03.02.11
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a volé mes fusils.
    - vol d'armes
    - Son pistolet a été dérobé.
- intent: C03.02.11
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - armoire forte forcée, 4 carabines volées
    - arme de service volée
- intent: C03.02.11
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une collection d'armes dérobée
- intent: C03.02.11
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on m'a piqué mon fusil de chasse avec les cartouches
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: asr}
  examples: |
    - vol à main armé au bureau de tabac
    - y a un hold up au casino
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: bare}
  examples: |
    - La banque a été braquée.
    - hold-up à la bijouterie
    - Un homme armé a pris la caisse.
    - braquage au tabac
    - Ils ont dévalisé la poste, arme au poing.
    - La pharmacienne s'est fait braquer.
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: notes}
  examples: |
    - VAMA supérette, arme de poing, [0 blessé](victims,injured:no)
    - braquage station, 2 cagoulés, fusil, pas de tir
    - vol ss menace couteau boulangerie
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: report}
  examples: |
    - Deux malfaiteurs armés raflent la recette d'un fast-food
- intent: C03.02.12
  metadata: {departure: "NONE", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - il m'a mis un flingue sous le nez et il m'a dit la caisse, il est parti, j'ai rien
    - y a un braco en face, à l'agence, ils ont des calibres
    - on vient de se faire braquer [au magasin](place:public_building), tout le monde tremble
- intent: C03.02.13
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - vol violences [VP](place:street), coups visage, [saigne](bleeding) du nez
- intent: C03.02.13
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Frappé et dépouillé [en pleine rue](place:street), il est légèrement [blessé](injured)
- intent: C03.02.13
  metadata: {departure: "2450", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ils m'ont tabassé [dans la rue](place:street) pour mon téléphone, j'ai la lèvre fendue
- intent: C03.02.13
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me suis fait raquetter ma doudoune
- intent: C03.02.13
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon fils se fait racketter.
    - Ils m'ont bousculé pour me voler.
    - extorsion de fonds
    - On l'a menacé pour avoir son argent.
    - Trois hommes l'ont dépouillé de force.
- intent: C03.02.13
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol avec violences, plaqué au mur, [pas blessé](injured:no)
    - racket collégien, récurrent
    - commerçant rançonné
- intent: C03.02.13
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un lycéen contraint de remettre ses baskets
- intent: C03.02.13
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ils m'ont coincé à quatre et ils m'ont fait vider les poches, j'ai pas mal
    - ils me disent si tu paies pas chaque mois on casse tout
- intent: C03.02.14
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - je viens de subir un car jaquine
- intent: C03.02.14
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - car-jacking
    - Ils m'ont sorti de ma voiture pour la voler.
    - On l'a éjectée du volant.
- intent: C03.02.14
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - carjacking au feu, conducteur [indemne](injured:no)
    - VL pris sous menace, 3 auteurs
- intent: C03.02.14
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un chauffeur forcé d'abandonner sa berline à ses agresseurs
- intent: C03.02.14
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ils m'ont tamponné, je suis descendu, ils m'ont poussé et ils sont partis avec ma voiture
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on m'a volé mon bois de chauffage
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un pickpocket m'a fait les poches.
    - vol à la tire
    - On a volé mes ruches.
    - Ils ont pillé le potager.
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vol colis ds BAL
    - vol bétail, 12 agneaux
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une tonne d'huîtres dérobée dans les parcs
- intent: C03.02.15
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on m'a pris mon portefeuille dans la poche dans le métro, j'ai rien senti
    - mon casier au vestiaire a été vidé
- intent: C03.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - on a eu un home jaquing cette nuit
- intent: C03.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - home-jacking
    - Ils sont entrés prendre les clés de la voiture.
    - Les cambrioleurs sont repartis avec notre auto.
- intent: C03.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - homejacking nuit, clés prises ds entrée, Audi
    - intrusion [dom](place:home) + vol VL, occupants dormaient
- intent: C03.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un footballeur victime d'un home-jacking
- intent: C03.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ils nous ont réveillés, ils voulaient les clés du 4x4, ils sont partis avec, [on a rien](injured:no)
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a eu un casse à l'entrepôt cette nuit
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - cambriolage
    - vol avec effraction
    - Le magasin a été cambriolé.
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - effraction bureaux, PC + caisse volés
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Vague de cambriolages dans la zone artisanale
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ouvre le salon ce matin, le rideau est découpé, ils ont tout raflé
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - on a été quand briolé
    - ma porte est fracturé et mes bijoux ont disparu
    - des cambrioleurs sont passés [chez mes parents](place:home)
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - J'ai été cambriolé.
    - Leur maison a été cambriolée.
    - Des voleurs sont entrés [chez nous](place:home).
    - On a dévalisé son appartement.
    - Un cambrioleur est [chez la voisine](place:home).
    - Ma cave a été fracturée et vidée.
    - Elle s'est fait cambrioler pendant les vacances.
    - Ils ont forcé ma porte et tout emporté.
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - cambriolage pavillon, baie forcée, bijoux
    - cambu en cours chez voisin, lampes torches
    - VPE résidence secondaire
    - appart fouillé, serrure arrachée
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - [personne n'est blessé](injured:no), on a juste été cambriolés
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une villa mise à sac par des monte-en-l'air
- intent: C03.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je rentre du boulot et tout est retourné, les tiroirs par terre, la télé a disparu
    - y a deux gars qui sortent des cartons par la fenêtre des voisins, et les voisins sont en Espagne
    - on a été visités, ils sont passés par le velux, ils ont pris le coffre
    - ma maison, porte cassée, voleurs ils ont pris tout
    - y a des voleurs en bas, je les entends fouiller, je suis sous mon lit
    - heu la porte-fenêtre est ouverte au pied-de-biche, j'ose pas rentrer, je vois que tout est sens dessus dessous
    - je viens arroser les plantes chez ma fille et ils ont tout fouillé, même les matelas
    - sur ma caméra je vois deux gars gantés qui vident ma chambre
- intent: C03.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - quelqu'un essaie de rentrer [chez moi](place:home) par la fenêtre
- intent: C03.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Un inconnu est entré [chez moi](place:home).
    - Il y a un intrus [dans la maison](place:home).
    - violation de [domicile](place:home)
    - Son ex s'est introduit [chez elle](place:home).
- intent: C03.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - individu ds jardin privé, a escaladé portail
    - intrusion [dom](place:home), rien volé, refuse de sortir
- intent: C03.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Elle trouve un étranger [dans sa cuisine](place:home)
- intent: C03.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je me lève et y a un type qui dort dans ma véranda
    - mon propriétaire est rentré avec son double sans me demander et il reste là
- intent: C03.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - l'alarme intrusion de l'école s'est mise en route
- intent: C03.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - L'alarme anti-intrusion s'est déclenchée.
    - L'alarme antivol du voisin sonne.
    - détection d'intrusion
- intent: C03.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - alarme intrusion entrepôt, 2 zones
    - télésurv : ouverture porte + volumétrique
- intent: C03.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le détecteur de présence a donné l'alerte à 3 heures.
- intent: C03.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon appli me dit mouvement détecté et je suis à six cents kilomètres
    - la sirène anti-cambriolage de la bijouterie hurle, je vois personne
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai été victime d'une art naque sur internet
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Je me suis fait arnaquer.
    - Elle a été escroquée.
    - Ils sont partis sans payer l'addition.
    - On a piraté ma carte bancaire.
    - Ce vendeur est un escroc.
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - grivèlerie carburant 90€
    - escroquerie faux conseiller bancaire
    - filouterie hôtel, 3 nuits
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un brouteur lui soutire ses économies
- intent: C03.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai viré deux mille euros pour une location qui existe pas
    - je suis taxi, le client s'est sauvé sans régler la course
- intent: C03.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - quelqu'un ouvre et détourne mon courrier
- intent: C03.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il revend des objets volés.
    - recel
    - On déverse des gravats sur mon terrain.
    - Nos serveurs ont été piratés.
- intent: C03.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - branchement pirate s/ compteur du requérant
    - rançongiciel, données chiffrées
- intent: C03.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un receleur stockait cent vélos
- intent: C03.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je lui ai prêté ma remorque et il veut plus me la rendre, il l'a vendue
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai perdu mon la bras dort en promenade il revient pas
    - ma chatte a disparu depuis le déménagement
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon chien a disparu.
    - Elle a perdu son chat.
    - Leur perroquet s'est envolé.
    - Je ne retrouve plus ma chienne.
    - Notre tortue est introuvable.
    - chiot égaré
    - Le furet de Léo s'est sauvé.
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - perte berger australien pucé, dep. 2j
    - CHAT DISPARU tigré collier rouge
    - proprio recherche poney, pré vide
    - fugue husky, non localisé
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - c'est pas mon fils qui a disparu, c'est mon chien
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un couple remue ciel et terre pour retrouver son épagneul
    - Le cacatoès manquait à l'appel depuis une semaine.
- intent: C03.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - bonjour heu c'est pour savoir si on vous a pas ramené un petit teckel, il a filé pendant l'orage
    - mon minou il est pas rentré depuis dimanche et il a même pas mangé ses croquettes
    - moi chercher mon chien, parti ce matin, pas revenu
    - on a ouvert le portail deux secondes et le toutou s'est barré, on l'appelle partout
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai récupéré un chien perdu il a un tatouage
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai trouvé un chien sans maître.
    - Nous avons recueilli des chatons abandonnés.
    - animal errant
    - Un paon s'est installé chez nous.
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - découverte chiot ds carton, vivant
    - capture chien errant demandée par mairie
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai un labrador qui est pas à moi, il me suit depuis une heure, j'en fais quoi
    - y a une perruche toute verte qui est entrée, elle a une bague, elle doit être à quelqu'un
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - chien errant [A7](place:motorway) terre-plein central
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Deux chevaux en liberté sur l'[A10](place:motorway)
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - y a une vache sur l'[autoroute](place:motorway), sur la [bande d'arrêt d'urgence](place:motorway), elle broute
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a des mou tons en liberté sur la départementale
    - un veau se promène au milieu du carrefour
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Des vaches sont [sur la route](place:street).
    - chien errant [dans la rue](place:street)
    - Un cheval galope sur la nationale.
    - divagation de bovins sur chaussée
    - Un âne se promène dans le bourg.
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - divag ovins [RD12](address), une vingtaine
    - équidé en liberté rond-point, gêne circu
    - chien divaguant [VP](place:street) ss collier, pas agressif
    - 3 génisses échappées s/ voie communale
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un lama en vadrouille sème la pagaille au centre-ville
    - Le troupeau avait quitté sa pâture et errait le long de la rocade.
- intent: C03.08.00
  metadata: {departure: "5130", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - alors y a des biquettes plein la route, la clôture doit être cassée, les voitures pilent
    - oui bonsoir y a un cochon, un gros cochon rose, qui se balade [sur le parking](place:street)
    - y a un clébard tout seul qui traverse le boulevard dans tous les sens
    - il y a des modzons [sur la route](place:street) cantonale, ils sont sortis du parc
- intent: C03.09.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: asr}
  examples: |
    - un gros chien mort [sur la route](place:street) faudrait l'enlever
- intent: C03.09.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: bare}
  examples: |
    - Un sanglier mort gît [sur la route](place:street).
    - cadavre de chevreuil [sur la chaussée](place:street)
    - Il y a un blaireau écrasé dans le virage.
- intent: C03.09.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: notes}
  examples: |
    - carcasse cerf voie de droite [RN4](address)
    - bovin crevé en travers du chemin
- intent: C03.09.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: report}
  examples: |
    - La dépouille d'un cheval bloquait la départementale.
- intent: C03.09.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: speech}
  examples: |
    - heu y a une biche morte en plein milieu, c'est pas moi qui l'ai tapée, les gens font des écarts
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a un pigeon mort sur mon balcon qui le ramasse
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai trouvé un renard mort.
    - Le chat du voisin est mort dans mon jardin.
    - charogne dans le fossé
    - Un dauphin mort s'est échoué.
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - animal DCD, orienté équarrissage
    - brebis en [décomposition](certain_death) bord champ
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - j'ai trouvé un cadavre, un cadavre de mouton
    - il respire plus, il est raide, c'est un chat de gouttière
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une carcasse de phoque découverte par des promeneurs
- intent: C03.09.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a une bête crevée derrière la haie, ça pue, je crois que c'est un ragondin
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: public_building, attack: "no", style: asr}
  examples: |
    - y a un essaim à l'entrée du supermarché
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - nid de guêpes [à l'école](place:public_building,public_danger)
    - Des frelons tournent dans la [crèche](public_danger).
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - essaim cour [maternelle](public_danger), enfants confinés
    - nid frelons entrée [EHPAD](public_danger), résidents allergiques
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: public_building, attack: "no", style: notes}
  examples: |
    - hyméno [ERP](place:public_building) piscine municipale
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: public_building, attack: "no", style: report}
  examples: |
    - La médiathèque fermée à cause d'un nid de frelons
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: public_building, attack: "no", style: speech}
  examples: |
    - c'est la directrice du centre de loisirs, on a des guêpes par dizaines dans la cantine, le nid est au plafond
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - des frelons dans le platane du [square](public_danger) juste au dessus des bancs
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: street, attack: "no", style: bare}
  examples: |
    - essaim sur un [abribus](place:street)
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - nid guêpes aire de jeux, [parc](public_danger) public
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: street, attack: "no", style: report}
  examples: |
    - Vingt mille abeilles s'invitent [sur la place](place:street) du marché
- intent: C03.10.00
  metadata: {departure: "5110", vital: false, signs: [], facts: ["public_danger"], place: street, attack: "no", style: speech}
  examples: |
    - y a des milliers d'abeilles agglutinées sur le feu rouge, les passants osent plus traverser
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - c'est pour enlever un nid de bourdon
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - nid de frelons
    - destruction de nid de guêpes
    - essaim d'abeilles
    - Les guêpes ont fait leur nid.
    - Ça grouille de frelons.
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - hyménoptères, non urgent
    - essaimage, apiculteur injoignable
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - vous faites encore les nids de guêpes ou pas, parce que j'en ai un beau
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - j'ai un ni de guêpe dans ma véranda
    - des frais longs asiatiques dans mon cerisier un gros nid
    - un et sain d'abeilles accroché à mon volet
    - les guêpes rentrent par la hotte [de ma cuisine](place:home)
    - j'ai des frelon dans le conduit du poêle
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Il y a un nid de guêpes sous notre toit.
    - Des frelons ont envahi mon grenier.
    - Un essaim s'est posé [dans mon jardin](place:home).
    - guêpier dans le garage
    - Les bourdons nichent dans notre mur.
    - Des abeilles sortent de ma cheminée.
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - nid guêpes coffre volet roulant, pavillon
    - hyméno [dom](place:home), combles, pas de piqûre
    - frelons asiat cabanon part., nid taille ballon
    - GUEPES SOUS TUILES MAISON
    - vespa velutina, nid primaire auvent [dom](place:home)
    - guêpes ds VMC sdb, bébé au [domicile](place:home)
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - personne n'a été piqué, mais le nid de guêpes est [dans ma cuisine](place:home)
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un retraité découvre un nid de frelons géant dans ses combles
    - Des abeilles avaient colonisé la cloison [de sa chambre](place:home).
- intent: C03.10.00
  metadata: {departure: "5120", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - bonjour, c'est pas très urgent hein, mais j'ai une grosse boule en papier sous la gouttière avec des guêpes qui rentrent et qui sortent
    - ça bourdonne dans le placo [de la chambre](place:home) et tous les matins j'ai des frelons à la fenêtre
    - c'est pour un nid de guêpes dans la corniche [de la maison](place:home), vous savez passer tantôt ?
    - madame, [chez moi](place:home) beaucoup abeilles, dans le balcon, gros paquet
    - on peut plus manger sur la terrasse, elles sortent d'un trou dans la pelouse, des guêpes de terre
    - oui alors voilà, on a ouvert la maison de campagne et entre le volet et la fenêtre y a des alvéoles avec plein de bêtes jaunes et noires
    - y a des mouches à miel qui se sont mises dans mon compteur d'eau, une vraie grappe
    - papa il dit qu'il faut pas aller dans la cabane parce que y [a la maison](place:home) des guêpes
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon chat est quoi c'est derrière la cloison
    - une vache est tombée dans le canal elle nage
    - y a un cygne blessé qui bouge presque plus
    - mon chien a sauté de la falaise il est sur un rebord il aboie
    - mon chiot est tombé dans le vide sanitaire
    - un écureuil [est coincé](stuck) dans la descente de gouttière
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le chat [est coincé](stuck) dans l'arbre.
    - Mon chien est tombé dans un puits.
    - Une vache s'est embourbée.
    - Son cheval n'arrive plus à se relever.
    - oiseau blessé
    - Un chaton miaule dans la gouttière.
    - Leur chien se noie.
    - sauvetage animalier
    - Une chouette est prise dans le conduit.
    - Le hérisson [est prisonnier](stuck) du grillage.
    - Ma chienne s'est cassé la patte.
    - Un chevreuil agonise.
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - chat s/ toiture dep 3j
    - bovin ds fosse à lisier, vivant
    - équidé tombé piscine, véto prévenu
    - chien de chasse bloqué terrier
    - chaton ds moteur VL
    - buse aile cassée, à récupérer
    - brebis sur vire rocheuse, inaccessible
    - CHIEN ENFERME VL PLEIN SOLEIL halète +++
    - héron mazouté, vivant
    - chèvre bloquée s/ corniche dep 2j
    - cheval [coincé ds](stuck) van, couché
    - phoque blessé s/ grève
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il est tombé [du troisième](floor) étage, c'est mon chat, il boite
    - c'est pas un enfant qui est dans l'eau, c'est un chien
    - il s'étouffe, mon caniche, il a avalé un os
    - une voiture a renversé un chien, il est vivant, personne d'autre n'a rien
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une génisse de 400 kilos hélitreuillée d'un ravin
    - Les pompiers sauvent un chaton [piégé dans](stuck) une canalisation
    - Un dauphin vivant s'est échoué dans la baie.
    - Le faon était [resté prisonnier](stuck) d'un bassin de rétention.
    - Un poulain extrait d'une mare de boue
    - Le terre-neuve était bloqué sur un îlot.
- intent: C03.11.00
  metadata: {departure: "5140", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est mon chat, il est monté tout en haut du sapin et il sait plus descendre, il pleure
    - alors ma jument a glissé dans le fossé, elle est sur le dos, on a essayé avec le tracteur, rien à faire
    - monsieur y a un petit chat il est tombé dans le trou des égouts et il fait miaou
    - mon bouledogue a passé la tête entre les barreaux et ça ressort plus
    - y a un goéland avec un hameçon dans le bec, il [saigne](bleeding), le pauvre
    - mon chien a traversé la glace sur l'étang, il arrive pas à remonter, j'y vais pas hein
    - y a des canetons qui sont passés à travers la grille, la mère tourne autour
    - le matou de la voisine [est coincé](stuck) dans l'oscillo-battant, il gueule
    - alors c'est un peu bête, mon lapin est passé derrière la baignoire par la trappe et il ressort plus
    - j'ai un veau qui est tombé dans la citerne, il meugle, il a de l'eau jusqu'au poitrail
    - y a une biche empalée sur la grille, elle est vivante, elle se débat
    - ma minette est dans le tuyau de drainage, je l'entends mais je peux pas l'attraper
    - y a un pigeon pendu par la patte dans le filet, il bat des ailes
    - mon âne a la jambe prise dans les barbelés
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un staff sans maître qui fonce sur les gens
    - y a un crocodile enfin un caïman dans la mare
    - un cobra s'est échappé de chez le voisin
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - chien dangereux
    - Un taureau furieux s'est échappé.
    - Un loup rôde près des maisons.
    - Le tigre est sorti de sa cage.
    - Ce molosse menace tout le monde.
    - Ils ont vu un ours.
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - pitbull agressif ss muselière, [0 blessé](victims)
    - NAC en liberté, varan
    - laie + marcassins, charge les passants
    - renard bave, suspicion rage
    - singe échappé, agressif
    - tortue alligator ds bassin
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une lionne s'évade d'un cirque
    - Un sanglier sème la panique dans une galerie marchande
    - Un puma aperçu en lisière de forêt
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un malinois lâché qui montre les crocs, plus personne ose sortir de sa voiture
    - vous allez pas me croire mais y a un genre de panthère noire dans le champ
    - j'ai ouvert le carton de bananes et y a une araignée grosse comme ma main
    - y a un bélier qui fonce sur tout ce qui bouge, on est montés sur le muret
    - une meute de chiens sauvages traîne par ici, ils sont mauvais
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - y a un serre pan sous mon lit
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Il y a un serpent [dans ma cuisine](place:home).
    - Une vipère se cache dans notre garage.
    - Un sanglier est entré [chez eux](place:home).
    - J'ai un scorpion [dans ma baignoire](place:home).
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - reptile ds WC appart, 1m env
    - couleuvre ou vipère ds salon, pas de morsure
    - mygale échappée terrarium [dom](place:home)
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - la vipère ne m'a pas mordu, elle est toujours [dans la maison](place:home)
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Elle tombe nez à nez avec un boa dans sa buanderie
- intent: C03.12.00
  metadata: {departure: "5130", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ah mon dieu y a un python sur mon balcon, il est énorme, il s'enroule autour de la rambarde
    - mon rottweiler est devenu fou, il grogne, je me [suis enfermée](stuck) [dans la salle de bains](place:home), il m'a pas mordue
- intent: C03.13.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mes vaches tombent malades les unes après les autres elles bavent toutes
- intent: C03.13.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - suspicion de grippe aviaire
    - Toutes mes poules meurent d'une maladie.
    - Le troupeau a la fièvre aphteuse.
    - foyer de peste porcine
- intent: C03.13.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - mortalité massive canards élevage, DDPP à prévenir
    - FCO suspectée, 30 brebis atteintes
    - épizootie, dermatose nodulaire bovins
- intent: C03.13.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Influenza aviaire : un élevage placé en quarantaine
    - La myxomatose décime les clapiers du canton.
- intent: C03.13.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai ramassé deux cents dindes crevées ce matin et les autres toussent, ça doit être un virus
    - y a des dizaines de mouettes mortes autour du lac, c'est pas la grippe des oiseaux ça
- intent: C03.14.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - des bras conniers dans le bois avec des lampes
- intent: C03.14.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Des braconniers chassent la nuit.
    - Quelqu'un pose des collets.
    - pêche illégale de civelles
    - Il braconne dans la réserve.
- intent: C03.14.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - braconnage au phare depuis 4x4, OFB avisé
    - pièges à mâchoires en forêt
    - filets interdits ds rivière
- intent: C03.14.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un lynx victime de braconnage dans le Jura
    - Ils pêchaient l'oursin hors saison, sans permis.
- intent: C03.14.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des types qui prennent des chardonnerets avec de la glu derrière chez moi
    - ils chargent un cerf dans une camionnette alors que la chasse est fermée
- intent: C03.15.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - c'est plein de cafards dans l'immeuble
- intent: C03.15.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon voisin bat son chien.
    - maltraitance animale
    - Ces chevaux sont affamés.
    - Nous sommes envahis par les rats.
    - J'ai des punaises de lit.
    - Une fouine loge dans les combles.
- intent: C03.15.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - chien attaché [H24](age) ss eau ni abri
    - chenilles processionnaires ds pin
    - abattage clandestin moutons
    - 40 chats ds studio, insalubre
- intent: C03.15.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un éleveur soupçonné de sévices sur ses bêtes
- intent: C03.15.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le chien d'à côté a tué trois de mes poules, il est reparti chez lui
    - y a une chauve-souris qui tourne dans le salon, comment je la fais sortir
    - la dame elle donne des coups de pied à son petit chien tous les jours
- intent: C06.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le salon de massage c'est une maison close
- intent: C06.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Des prostituées racolent ici.
    - racolage
    - Un proxénète surveille les filles.
- intent: C06.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - prostitution en camionnettes
    - passes ds location saisonnière
- intent: C06.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un réseau de proxénétisme signalé par des riverains
- intent: C06.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des filles qui tapinent et des clients toute la nuit
- intent: C06.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: asr}
  examples: |
    - j'ai vu un type avec un révolver dans son blouson
- intent: C06.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - Cet homme porte un pistolet.
    - Il cache des armes sans permis.
    - port d'arme prohibé
- intent: C06.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: notes}
  examples: |
    - indiv avec crosse visible ceinture, calme
    - élève avec couteau ds sac, pas de menace
- intent: C06.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: report}
  examples: |
    - Il détenait illégalement six fusils
- intent: C06.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: speech}
  examples: |
    - mon beau-frère garde une kalach dans son placard, il a pas le droit
    - y a un gars qui se promène avec une machette, il fait rien mais bon
- intent: C06.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une voiture garer au milieu du carrefour c'est dangereux
- intent: C06.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un camion est garé en plein virage.
    - stationnement dangereux
    - Sa voiture est stationnée sur les rails.
- intent: C06.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL garé sommet de côte [ss feux](fire:no)
    - fourgon stationné masque le stop
- intent: C06.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une remorque stationnée sans éclairage met en danger les usagers
- intent: C06.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y en a un qui s'est garé en double file juste après le tournant, on va se le prendre
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une voiture fait des zig zag et colle tout le monde
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un chauffard roule à toute allure.
    - Il grille tous les feux rouges.
    - Elle conduit sans permis.
    - excès de vitesse
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - conduite dangereuse, queues de poisson
    - refus d'obtempérer, BMW
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Flashé à 190 sur une départementale
- intent: C06.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un malade qui double dans les virages, il va tuer quelqu'un
    - le routier devant moi regarde un film en conduisant
- intent: C06.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un conducteur en état d'ébriété sort du parking
- intent: C06.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il conduit ivre.
    - Elle a pris le volant complètement soûle.
    - alcool au volant
- intent: C06.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - CEA, conducteur titube, repart
    - chauffeur car sent l'alcool
- intent: C06.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un automobiliste avec 2,4 grammes dans le sang
- intent: C06.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon client a bu dix pastis et il vient de monter dans sa voiture
    - le gars est bourré, il boit sa bière en roulant
- intent: C06.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une voiture est garé sur mon bateau je [peux pas sortir](stuck)
- intent: C06.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une voiture bloque l'accès pompiers.
    - Il est garé [sur la place](place:street) handicapé.
    - Quelqu'un stationne devant mon garage.
- intent: C06.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL s/ bouche incendie
    - stationnement interdit devant consulat
- intent: C06.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Des véhicules mal garés obstruent la voie des secours
- intent: C06.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a une camionnette garée devant la sortie des ambulances
- intent: C06.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - elle a tapé mon pare choc et elle est partie sans faire de constat
- intent: C06.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - délit de fuite
    - Il a embouti ma voiture et s'est enfui.
    - Le conducteur ne s'est pas arrêté après l'accrochage.
- intent: C06.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - accrochage matériel, tiers en fuite, plaque relevée
    - DDF, [0 blessé](victims,injured:no)
- intent: C06.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Il percute trois voitures garées et prend la fuite
- intent: C06.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - il m'a arraché le rétro et il a tracé, j'ai rien mais j'ai sa plaque
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Une voiture roule à contresens sur l'[autoroute](place:motorway).
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - contresens [A31](place:motorway), VL blanc
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Douze kilomètres à contresens sur l'[A75](place:motorway)
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - je viens de croiser un papy à l'envers sur l'[autoroute](place:motorway)
    - y a un conducteur fantôme sur le ring
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a une voiture a contre sens dans le rond point
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Il a pris le sens interdit.
- intent: C06.03.06
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - PL en sens inverse bretelle
- intent: C06.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - elle fait des injections sans être médecin
- intent: C06.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il exerce la médecine sans diplôme.
    - taxi clandestin
    - travail au noir
- intent: C06.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - exercice illégal dentiste
    - ouvriers non déclarés chantier
- intent: C06.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un faux avocat plaidait depuis deux ans
- intent: C06.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des faux taxis qui prennent les touristes, ils ont pas de licence
- intent: C06.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - des vendeurs a la sauvette de tour eiffel
- intent: C06.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - vente à la sauvette
    - Ils vendent des cigarettes [sur le trottoir](place:street).
    - Un camelot s'est installé sans autorisation.
- intent: C06.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - sauvettes x10 sortie métro
    - vente muguet illicite [VP](place:street)
- intent: C06.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Les marchands de maïs ambulants opèrent sans permis
- intent: C06.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a des gars qui étalent des faux sacs sur un drap devant ma boutique
- intent: C06.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a des dit leurs qui vendent du crack
- intent: C06.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils vendent de la drogue.
    - point de deal
    - Mon voisin trafique de la cocaïne.
    - Des dealers occupent l'entrée.
- intent: C06.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - trafic stups, guetteurs + va-et-vient
    - transaction résine en cours
- intent: C06.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un trafic d'héroïne prospère dans le quartier
- intent: C06.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ça deale toute la journée, ils crient arah quand la police passe
    - y a un scooter qui livre de la beuh aux lycéens
- intent: C06.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - des sans papiers viennent de descendre d'un fourgon
- intent: C06.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Des clandestins sont cachés dans la remorque.
    - étranger en situation irrégulière
    - Cet homme n'a pas de titre de séjour.
- intent: C06.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - découverte 5 ESI ds PL, bonne santé
    - remise ESI frontière
- intent: C06.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Huit exilés découverts [indemnes](injured:no) dans un conteneur
- intent: C06.06.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai ouvert mon camion et y a des migrants dedans, ils vont bien
- intent: C06.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a des skouateurs dans la maison vide
- intent: C06.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Des squatteurs occupent ma maison.
    - L'usine désaffectée est squattée.
    - occupation illégale
- intent: C06.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - squat logement vacant, serrures changées
    - campement illicite terrain privé
- intent: C06.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Sa résidence secondaire occupée depuis six mois
- intent: C06.07.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je viens pour vendre l'appart de ma mère et y a des gens qui vivent dedans
    - trente caravanes se sont installées sur le stade sans rien demander
- intent: C06.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - une secte fait des messes dans un local interdit au public
- intent: C06.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - lieu de culte clandestin
    - Ce garage sert d'église sans autorisation.
    - Ils ont ouvert un temple illégal.
- intent: C06.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - offices religieux non déclarés ds hangar
    - salle prière clandestine
- intent: C06.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un entrepôt transformé en lieu de prière sauvage
- intent: C06.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a cent personnes qui viennent prier dans la cave, c'est pas déclaré
- intent: C06.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un avion s'est posé sans autorisation sur la plage
- intent: C06.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Quelqu'un vise les avions au laser.
    - infraction aérienne
    - Ce pilote vole sans licence.
- intent: C06.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - atterrissage hélico non autorisé
    - ULM ss immat ni plan de vol
- intent: C06.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un pilote ébloui par un pointeur laser
- intent: C06.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un coucou qui s'amuse à passer sous le viaduc
- intent: C06.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - des jeunes sautent les portiques du métro
- intent: C06.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un passager [fume](smoke) dans le train.
    - Elle voyage sans billet.
    - Il a tiré le signal d'alarme sans raison.
- intent: C06.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - voyageur fraudeur refuse identité
    - pax indiscipliné à bord
- intent: C06.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un voyageur récalcitrant débarqué du TGV
- intent: C06.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je suis contrôleur, j'ai un monsieur qui bloque les portes et qui a pas de ticket
- intent: C06.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - une cliente m'a donné un faut billet de vingt
- intent: C06.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ce billet est faux.
    - fausse monnaie
    - Il paie avec des coupures contrefaites.
- intent: C06.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - faux 50€ x4, client sur place
    - écoulement fausses pièces
- intent: C06.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Des faux-monnayeurs sévissent sur les marchés
- intent: C06.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on m'a refilé des billets de cinéma, y a pas de filigrane
- intent: C06.08.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - des or pailleurs clandestins sur le fleuve
- intent: C06.08.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - orpaillage illégal
    - Ils cherchent de l'or dans la crique.
    - Des orpailleurs se sont installés.
- intent: C06.08.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - garimpeiros, barge + motopompes
    - site aurifère clandestin
- intent: C06.08.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - La forêt rongée par les chercheurs d'or
- intent: C06.08.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a des gars qui draguent la rivière pour les pépites, sans permis
- intent: C06.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un casino clandestin dans la cave
- intent: C06.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - paris clandestins
    - Ils jouent de l'argent dans un tripot.
    - Ce bar cache des machines à sous.
- intent: C06.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - bonneteau, 3 barons
    - loterie non autorisée
- intent: C06.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un cercle de jeux illégal au fond d'une épicerie
- intent: C06.08.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des parties de poker avec des grosses mises tous les soirs derrière le rideau
- intent: C06.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il respecte pas le jugement il a pas le droit d'être ici
- intent: C06.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il viole son interdiction d'approcher.
    - Elle ne respecte pas son contrôle judiciaire.
    - Il a coupé son bracelet électronique.
- intent: C06.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - non-respect ordonnance protection
    - interdit de stade présent
- intent: C06.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Assigné à résidence, il se promenait à cent kilomètres
- intent: C06.08.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le juge lui a interdit de venir dans la commune et il est là, en bas
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: asr}
  examples: |
    - alerte a la bonbe [à l'aéroport](place:public_building)
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: bare}
  examples: |
    - alerte à la bombe [au collège](place:public_building)
    - Quelqu'un menace de faire sauter la gare.
    - On nous annonce une bombe [dans le magasin](place:public_building).
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: notes}
  examples: |
    - mail menace explosif lycée, évac
    - menace bombe tribunal 15h
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: report}
  examples: |
    - Le château évacué après une menace d'attentat
- intent: C07.01.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - on a reçu un coup de fil, ils disent que ça va péter [dans le cinéma](place:public_building) dans une heure
    - y a un mot dans les toilettes de la mairie qui dit qu'il y a une bombe
- intent: C07.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a des émeutiers partout dans le quartier
- intent: C07.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une émeute a éclaté.
    - violences urbaines
    - Des casseurs pillent le centre.
    - Ils dressent des barricades.
- intent: C07.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VU, 50 cagoulés, mortiers d'artifice
    - affrontements jeunes / FO
- intent: C07.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Nuit d'échauffourées dans les quartiers nord
- intent: C07.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - c'est la guerre dans la cité, ils cassent tout et ils attaquent les flics
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me dispute avec mon frère il veut pas me rendre les clés de maman
    - différent familial ça gueule entre les parents
    - ma compagne fait une scène et jette mes affaires dehors
    - grosse engueulade entre mon père et mon oncle
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mes parents se disputent.
    - dispute de couple
    - Elle s'est fâchée avec son frère.
    - Le père et le fils s'engueulent.
    - Ils se querellent pour l'héritage.
    - scène de ménage
    - Ma femme et moi, on se dispute fort.
    - Les deux sœurs se chamaillent violemment en paroles.
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - différend familial, verbal, pas de coups
    - DIF conjoints, séparation, cris
    - conflit mère / [fille 19a](age)
    - ex vient chercher affaires, ton monte
    - embrouille repas de famille, [0 blessé](victims,injured:no)
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il ne m'a pas frappée, on s'est juste disputés
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une querelle de famille nécessite l'intervention des gendarmes
    - Le ton était monté entre les époux.
- intent: C07.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon mari veut me mettre dehors, il m'a pas touchée, mais ça crie depuis deux heures
    - papa et maman ils crient très fort, ils se tapent pas mais j'aime pas
    - mon fils de [trente ans](age) refuse de quitter la maison, on s'est encore pris le bec
    - ma belle-mère est là et ça part en vrille, tout le monde hurle
    - on se brette avec ma femme à cause des sous, faut que quelqu'un vienne calmer
    - moi problème avec mon mari, beaucoup crier, pas frapper
    - c'est avec ma sœur, on s'écharpe pour savoir qui garde papa, ça hurle, mais pas de coups
    - mon copain et moi on a rompu, il veut garder le chien, on arrive plus à se parler sans gueuler
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon ex femme refuse de me laisser mon fils pour les vacances
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon ex ne me rend pas les enfants.
    - non-représentation d'enfant
    - Elle refuse mon droit de visite.
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - NRE, jugement JAF en main
    - père n'a pas ramené fille après WE
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - il l'a pas enlevé, c'est son père, mais il le ramène pas
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un père privé de ses filles malgré le jugement
- intent: C07.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est ma semaine de garde et sa mère veut pas me le donner
    - il devait déposer les petits à dix-huit heures, il dit qu'il les garde
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - je m'embrouille avec la voisine a cause de ses chats
    - mon voisin a coupé mon arbre on s'engueule
    - problème de voisinage avec les gens du dessus
    - mon voisin me cherche des noises pour le portail
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Je me dispute avec mon voisin.
    - conflit de voisinage
    - Les voisins se querellent pour une haie.
    - Sa voisine lui cherche des histoires.
    - Nous sommes brouillés avec ceux d'en face.
    - Le voisin a déplacé la clôture.
    - Ils se disputent le chemin mitoyen.
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - différend voisins, élagage, verbal
    - litige mitoyenneté, ton monte
    - voisine jette détritus s/ balcon, récurrent
    - DIFF VOISINAGE place de parking
    - copropriétaires s'invectivent palier
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - on s'est pas battus, avec le voisin, on s'est engueulés
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un noyer au cœur d'une querelle de voisins
    - Les deux riverains s'opposent sur un bornage.
- intent: C07.03.03
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - c'est encore celui d'à côté, il balance sa tonte [chez moi](place:home) et quand je lui dis il m'envoie promener
    - la dame du dessous tape au plafond dès qu'on marche, là elle est à ma porte et on s'explique
    - il a mis un cadenas sur le passage commun, j'ai une servitude moi
    - ça fait dix ans qu'on est en guerre avec le voisin pour ce mur
    - voisin pas content, toujours crier pour ma poubelle
    - alors sa [fumée](smoke) de barbecue, ses branches, sa gouttière [chez moi](place:home), et là le voisin vient me faire la leçon
    - on est en bisbille avec les gens du [rez-de-chaussée](floor) pour la cour, ça recommence
    - la voisine a encore déplacé mes pots, on se crie dessus par-dessus le grillage
- intent: C07.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je me dispute avec un ami pour une histoire de dette
- intent: C07.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon propriétaire veut m'expulser.
    - Deux automobilistes se disputent.
    - Les colocataires ne s'entendent plus.
    - Elle se dispute avec le guichetier.
    - Ils se sont querellés.
- intent: C07.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - différend locatif, caution
    - usager mécontent CAF, verbal
    - désaccord chauffeur bus / passager
- intent: C07.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Vive discussion entre chasseurs et promeneurs
- intent: C07.03.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon locataire veut pas me laisser faire l'état des lieux, ça chauffe
    - y a deux dames qui se prennent la tête pour une place dans la file
- intent: C07.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon employeur refuse de me donner mon solde de tout compte
- intent: C07.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le vendeur refuse de me rembourser.
    - litige commercial
    - Mon patron ne me paie pas.
    - Elle conteste la facture.
- intent: C07.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - litige garagiste, retient VL
    - désaccord devis artisan
- intent: C07.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un client en conflit avec son opérateur
- intent: C07.03.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai versé un acompte et le cuisiniste veut rien savoir, je bouge pas d'ici
- intent: C07.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - les chauffeurs font grève depuis ce matin
- intent: C07.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Les ouvriers sont en grève.
    - piquet de grève
    - Le personnel a cessé le travail.
- intent: C07.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - débrayage 80 salariés, calme
    - mouvement social dépôt bus
- intent: C07.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les éboueurs reconduisent leur grève
- intent: C07.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - les gars ont posé les outils, ils sont tous devant avec les syndicats
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une manif sauvage descend le boulevard
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Des manifestants défilent.
    - manifestation non déclarée
    - Un cortège bloque l'avenue.
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - manif 300 pers, banderoles
    - opération escargot agriculteurs
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Deux mille personnes [dans la rue](place:street) contre la réforme
- intent: C07.04.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a plein de monde avec des pancartes qui marche vers la préfecture
- intent: C07.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une rêve party dans la forêt
- intent: C07.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une rave s'installe dans le champ.
    - free party
    - Des teufeurs ont envahi la carrière.
- intent: C07.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - teknival 2000 pers, murs de son
    - convoi sound systems vers friche
- intent: C07.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une fête techno illégale sur le causse
- intent: C07.04.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a des centaines de camions et de la techno dans ma pâture
- intent: C07.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une procession pas prévue avec beaucoup de monde
- intent: C07.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - rassemblement de supporters
    - Une foule se réunit pour une veillée.
    - Des motards se rassemblent [sur la place](place:street).
- intent: C07.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - apéro géant réseaux sociaux, 500 pers
    - rassemblement tuning statique
- intent: C07.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un flash mob réunit les étudiants
- intent: C07.04.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un influenceur qui a donné rendez-vous, ils sont des centaines
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un homme ivre ne tient plus debout dehors.
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - OH+++ [VP](place:street), [conscient](conscious), vomit, ne [se relève pas](on_ground)
- intent: C07.05.00
  metadata: {departure: "2420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a une fille bourrée assise dans le caniveau, [elle répond](conscious) mais elle peut plus marcher
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un homme ivre mort de rire qui embête les passants
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un ivrogne braille [dans la rue](place:street).
    - ivresse publique
    - Il titube, complètement soûl, [sur le trottoir](place:street).
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - IPM, debout, vocifère
    - H alcoolisé [VP](place:street), [pas blessé](injured:no), importune
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un fêtard éméché finit en dégrisement
- intent: C07.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un mec torché qui chante et qui pisse sur les voitures
    - un étudiant en pleine guindaille, plein comme un œuf, il gueule [sur la place](place:street)
- intent: C07.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je crois que c'est des extra terrestres y a un disque qui brille
- intent: C07.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai vu un ovni.
    - Une soucoupe volante plane au-dessus du champ.
    - Des lumières étranges traversent le ciel.
- intent: C07.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - PAN, triangle lumineux silencieux
    - objet volant non identifié, stationnaire
- intent: C07.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un mystérieux halo observé par des dizaines de témoins
- intent: C07.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a trois boules orange dans le ciel, c'est pas un avion, ça part dans tous les sens
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - un pare choc en plein milieu de l'auto route
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Une échelle traîne sur l'[autoroute](place:motorway).
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - pneu PL voie médiane [A6](place:motorway)
    - objet s/ voies [A13](place:motorway), coffre de toit
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un sommier perdu sur l'[A9](place:motorway) provoque un bouchon
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - y a un vélo qui s'est décroché d'une voiture sur l'[autoroute](place:motorway), il est sur la file de gauche, personne dessus
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a un arbre couché sur la départ mentale
    - une roue de camion au milieu de la route
    - un tron d'arbre bloque les deux voix
    - des planches sont tombées d'une camionnette sur le pont
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un arbre est tombé [sur la route](place:street).
    - Une grosse branche barre le passage.
    - obstacle [sur la chaussée](place:street)
    - Un tronc bloque la rue.
    - Un camion a perdu son chargement.
    - Il y a un matelas sur la voie.
    - Des palettes jonchent le rond-point.
    - Un lampadaire est couché en travers.
    - La route est obstruée.
    - dégagement de [voie publique](place:street)
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - arbre s/ chaussée 2 sens coupés
    - botte de paille tombée [RD](address), sortie virage
    - ARBRE EN TRAVERS, tronçonnage
    - ferraille s/ voie, risque AVP
    - barrières chantier renversées s/ [VP](place:street)
    - grumes perdues par PL, route bloquée
    - branchages voie communale, [0 vict](victims,injured:no)
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - pas d'accident, juste un arbre [sur la route](place:street)
    - l'arbre n'est tombé sur personne, il barre la rue
    - j'ai pas tapé dedans, mais la branche est toujours [sur la chaussée](place:street)
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un platane s'abat sur l'avenue [sans faire de blessé](injured:no)
    - La nationale coupée par un chargement de betteraves
    - Une poutre encombrait la voie de droite.
- intent: C07.07.01
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - oui alors y a un chêne en plein milieu, j'ai pu freiner, mais on passe plus
    - y a un frigo sur la quatre voies, il a dû tomber d'une remorque
    - heu des parpaings, plein de parpaings éparpillés dans la descente, c'est dangereux
    - bonjour, gros arbre tombé, la route fermée, voiture pas passer
    - y a une bâche énorme qui traîne [sur la chaussée](place:street), tout le monde zigzague
    - un sapin est en bas [sur la route](place:street) cantonale, le car postal peut pas monter
    - on a mis des caddies et un canapé en travers de la rue, ça bouche tout
    - y a un portail, oui un portail entier, posé [sur la route](place:street) à la sortie du bourg
    - une remorque s'est décrochée, elle est toute seule en travers, [elle a rien](injured:no) touché
- intent: C07.07.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: asr}
  examples: |
    - y a des clous partout [sur la route](place:street)
- intent: C07.07.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: bare}
  examples: |
    - La rue est couverte de verre.
    - boue [sur la chaussée](place:street)
- intent: C07.07.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: notes}
  examples: |
    - gravillons répandus giratoire, nettoyage
- intent: C07.07.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: speech}
  examples: |
    - le tracteur a laissé de la gadoue sur cent mètres, ça glisse
- intent: C07.07.01
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: bare}
  examples: |
    - Il manque une plaque d'égout.
- intent: C07.07.01
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: notes}
  examples: |
    - regard ouvert s/ chaussée, balisage
- intent: C07.07.01
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: speech}
  examples: |
    - y a une benne pas éclairée au milieu de la rue, on la voit au dernier moment
- intent: C07.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a un ulm qui nous casse les oreilles
- intent: C07.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Les avions font trop de bruit.
    - Un hélicoptère tourne sans arrêt.
    - nuisances aériennes
- intent: C07.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - plainte bruit voltige aéroclub
    - chasseurs basse altitude, vitres vibrent
- intent: C07.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Les riverains de l'aérodrome excédés par le vacarme
- intent: C07.07.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ça décolle toute la nuit au-dessus de nos têtes, on dort plus
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - c'est pour du ta page nocturne
    - les voisins font la fête on s'entend plus
    - y a trop de bruit au dessus ils déplacent des meubles la nuit
    - ils font un potin pas possible à deux heures du matin
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Les voisins font trop de bruit.
    - tapage nocturne
    - La musique est trop forte.
    - Leur fête m'empêche de dormir.
    - Son chien aboie toute la nuit.
    - Il joue de la batterie à minuit.
    - Quel vacarme à côté !
    - Ils font un boucan infernal.
    - nuisances sonores
    - Elle met la télé à fond.
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - tapage, soirée étudiante, basses +++
    - bruit perceuse 23h
    - TAPAGE bar, terrasse
    - aboiements continus, plainte
    - tapage diurne, sono
    - karaoké 3h du mat, 2e appel
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - c'est pas une bagarre, c'est une fête, mais quel bruit
    - c'est [pas des coups de feu](shooting:no), c'est leur film à plein volume
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un mariage trop bruyant excède le voisinage
    - Il avait poussé la sono jusqu'à l'aube.
- intent: C07.07.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il est trois heures, je bosse à six, et au-dessus c'est la discothèque
    - ça fait boum boum boum dans les murs, leur musique, j'en peux plus
    - ils font un de ces ramdams dans le kot d'à côté
    - y a des jeunes avec une enceinte sous mes fenêtres, ça chante, ça rigole
    - voisin musique très fort, [bébé](infant) pas dormir
    - il passe la tondeuse un dimanche à sept heures, c'est un raffut pas possible
    - ils font la nouba depuis hier, un barouf du diable
    - excusez-moi de vous embêter pour ça, mais le coq, les chiens, et maintenant la radio à fond, c'est plus vivable
    - la salle des fêtes a laissé les portes ouvertes, on a le DJ dans la chambre
- intent: C07.07.04
  metadata: {departure: "5570", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Canicule : des bouches à incendie ouvertes inondent la rue
- intent: C07.07.04
  metadata: {departure: "5570", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ils ont dévissé le poteau incendie, ça fait un geyser jusqu'[au deuxième](floor)
- intent: C07.07.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - des gamins ont ouvert la borne rouge pour se rafraichir
- intent: C07.07.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Des enfants ont ouvert la bouche d'incendie.
    - street pooling
    - Ils jouent avec la borne incendie.
- intent: C07.07.04
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - PI ouvert par jeunes, baignade
    - hydrant forcé
- intent: C07.07.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un homme dérange la séance et veut pas s'en aller
- intent: C07.07.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un client refuse de partir.
    - Des jeunes traînent dans le hall.
    - Cet individu importune tout le monde.
- intent: C07.07.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - indésirable salle d'attente
    - perturbateur, mendicité insistante
- intent: C07.07.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un trublion interrompt le conseil municipal
- intent: C07.07.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un type qui s'incruste dans mon bar, je ferme et il veut pas sortir
    - ils fument dans l'escalier tous les soirs et ils laissent pas passer
- intent: C07.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - ils forcent le pilote à changer de destination
- intent: C07.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - L'avion a été détourné.
    - Un pirate de l'air est à bord.
    - détournement d'hélicoptère
- intent: C07.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - squawk 7500, cockpit investi
    - vol détourné, passagers retenus
- intent: C07.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Un long-courrier aux mains de pirates de l'air
- intent: C07.08.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - ma fille m'écrit de l'avion, des hommes ont pris les commandes
- intent: C07.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: asr}
  examples: |
    - notre bateau est des tourné par des inconnus
- intent: C07.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - Des pirates ont pris le navire.
    - Le ferry a été détourné.
    - détournement de cargo
- intent: C07.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: notes}
  examples: |
    - passerelle investie, cap imposé
    - yacht abordé, équipage contraint
- intent: C07.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: report}
  examples: |
    - Un pétrolier capturé au large
- intent: C07.08.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: speech}
  examples: |
    - des hommes sont montés à bord et ils obligent le capitaine à faire demi-tour
- intent: C07.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: asr}
  examples: |
    - quelqu'un a pris le contrôle de l'autocar
- intent: C07.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - Un homme a détourné le bus.
    - Il force le chauffeur à rouler.
    - détournement de car
- intent: C07.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: notes}
  examples: |
    - taxi détourné ss contrainte
    - tram détourné, indiv aux commandes
- intent: C07.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: report}
  examples: |
    - Un routier contraint de changer d'itinéraire par un inconnu
- intent: C07.08.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "either", style: speech}
  examples: |
    - y a un passager qui oblige la conductrice à quitter la ligne, elle s'arrête plus
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il est fou furieux et casse tout.
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un gars déchaîné qui fracasse tout ce qu'il trouve, on peut pas l'approcher
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: asr}
  examples: |
    - un force né barricadé dans sa ferme
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: bare}
  examples: |
    - Un forcené est retranché [chez lui](place:home).
    - Il s'est barricadé [dans sa maison](place:home) avec un fusil.
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: notes}
  examples: |
    - forcené armé [dom](place:home), seul, pas de tir
    - H retranché appart, menace quiconque approche
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: report}
  examples: |
    - Le GIGN déployé face à un homme retranché
- intent: C07.09.01
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "either", style: speech}
  examples: |
    - le voisin a pété un câble, il s'[est enfermé](stuck) avec sa carabine et [il hurle](conscious)
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Cet homme est dangereux.
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - indiv très menaçant, connu violent
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un gars qui fait mine de pousser les gens sur les rails
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: asr}
  examples: |
    - un homme menaçant avec un tesson de bouteille [sur la place](place:street)
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: bare}
  examples: |
    - Un homme brandit un couteau [dans la rue](place:street).
    - Il agite une hache devant les passants.
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: notes}
  examples: |
    - indiv dangereux [VP](place:street), sabre, [0 blessé](victims,injured:no)
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: report}
  examples: |
    - Un individu armé d'une serpe effraie les promeneurs
- intent: C07.09.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "either", style: speech}
  examples: |
    - y a un type avec une barre de fer qui fait des moulinets [sur le trottoir](place:street)
- intent: C07.09.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un type bizarre traine depuis une heure
- intent: C07.09.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Quelqu'un rôde autour de la maison.
    - Un inconnu me suit.
    - individu suspect
    - Un homme louche observe les enfants.
- intent: C07.09.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - rôdeur, teste poignées
    - repérages, 2 indiv photographient portails
- intent: C07.09.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Des rôdeurs signalés dans le lotissement
- intent: C07.09.03
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un bonhomme qui passe et qui repasse, il regarde par-dessus les haies
    - je vois une ombre avec une lampe près du hangar
- intent: C07.09.05
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: asr}
  examples: |
    - une dame marche au bord de l'auto route
- intent: C07.09.05
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: bare}
  examples: |
    - Un piéton marche sur l'[autoroute](place:motorway).
    - Elle fait du stop sur la [bande d'arrêt d'urgence](place:motorway).
    - Quelqu'un traverse les voies de l'[autoroute](place:motorway).
- intent: C07.09.05
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: notes}
  examples: |
    - piéton [BAU](place:motorway) [A4 sens Paris](address)
    - H à pied TPC, bidon à la main
- intent: C07.09.05
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: report}
  examples: |
    - Un marcheur intercepté sur l'[A20](place:motorway)
- intent: C07.09.05
  metadata: {departure: "NONE", vital: false, signs: [], place: motorway, attack: "no", style: speech}
  examples: |
    - y a un gars à pied le long de la glissière sur l'[A6](place:motorway), tout en noir
- intent: C07.10.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un utilitaire bizarre avec des fausses plaques
- intent: C07.10.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - véhicule suspect
    - Une camionnette louche tourne dans le quartier.
    - Cette voiture n'a pas de plaques.
- intent: C07.10.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - VL suspect, moteur tournant, 3 occupants dep 2h
    - fourgon vitres occultées devant école
- intent: C07.10.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une berline intrigue les habitants
- intent: C07.10.00
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a une voiture que personne connaît, feux éteints, elle revient tous les soirs
- intent: C07.11.00
  metadata: {departure: "4160", vital: false, signs: [], place: work, attack: "either", style: notes}
  examples: |
    - enveloppe suspecte poudre blanche, service courrier
- intent: C07.11.00
  metadata: {departure: "4160", vital: false, signs: [], place: work, attack: "either", style: speech}
  examples: |
    - j'ai ouvert une lettre [au bureau](place:work) et y a de la poudre qui est tombée
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: asr}
  examples: |
    - un colis suce pet [dans le train](place:public_building)
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: bare}
  examples: |
    - colis suspect [à la gare](place:public_building)
    - Une valise est abandonnée dans le terminal.
    - Un sac sans propriétaire traîne [dans le métro](place:public_building).
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: notes}
  examples: |
    - bagage abandonné quai 3, périmètre
    - paquet avec fils, accueil préfecture
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: report}
  examples: |
    - Le trafic interrompu par un bagage oublié
- intent: C07.11.00
  metadata: {departure: "5520", vital: false, signs: [], place: public_building, attack: "either", style: speech}
  examples: |
    - y a un carton scotché qui fait tic-tac dans le hall du centre commercial
    - un monsieur a posé son sac à dos [dans l'église](place:public_building) et il est parti en courant
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: asr}
  examples: |
    - y a eu des cous de feu dans la rue
    - on entend tirer à la kalach
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: bare}
  examples: |
    - J'ai entendu des [coups de feu](shooting).
    - Quelqu'un a [tiré en l'air](shooting).
    - Des [tirs](shooting) ont retenti.
    - On a tiré sur la façade.
    - [Ça tire dehors](shooting).
    - rafales d'arme automatique entendues
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: notes}
  examples: |
    - CDF entendus x5, [pas de vict](injured:no) connue
    - détonations + douilles au sol, [0 blessé](victims,injured:no)
    - [tirs](shooting) depuis scooter, [personne touché](injured:no)
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: pairs}
  examples: |
    - ils ont tiré mais [personne n'est touché](injured:no)
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: report}
  examples: |
    - Des [coups de fusil](shooting) tirés dans la nuit [sans faire de blessé](injured:no)
- intent: C07.12.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "yes", style: speech}
  examples: |
    - ça a fait pan pan pan, c'est pas des pétards, je suis chasseur, je vois personne par terre
    - ils ont [canardé](shooting) le rideau du snack, y avait [personne dedans](trapped:no,stuck:no)
    - j'entends pistolet, trois fois, j'ai peur
- intent: C07.13.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - une mutine rie au centre de détention
- intent: C07.13.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - mutinerie à la prison
    - Les détenus se révoltent.
    - Des prisonniers sont montés sur le toit.
- intent: C07.13.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - refus réintégration 60 détenus
    - émeute CRA, aile saccagée
- intent: C07.13.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Soulèvement à la centrale pénitentiaire
- intent: C07.13.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ici la maison d'arrêt, ils ont pris les clés d'un étage, on a perdu le contrôle
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a un rodé eau de motos dans la cité
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - rodéo urbain
    - Des motos font des roues arrière.
    - Ils font la course en voiture.
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - rodéo quads + cross, 6 engins
    - runs sauvages ZI
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Les rodéos empoisonnent la vie du quartier
- intent: C07.13.02
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - ça drifte [sur le parking](place:street) depuis une heure, ça crisse, ça fait des dérapages
    - les gamins en scooter font des wheelings entre les poussettes
- intent: C07.13.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un a troupement devant le kebab
- intent: C07.13.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - attroupement
    - Une bande s'est regroupée au coin.
    - Des badauds s'attroupent.
- intent: C07.13.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - attroupement 30 jeunes, tension
    - groupe hostile se forme, pas de coups
- intent: C07.13.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une cinquantaine d'individus massés sur le parvis
- intent: C07.13.03
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y en a de plus en plus qui se massent devant la grille, je sens que ça va dégénérer
- intent: C07.13.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - les étudiants bloque la fac
- intent: C07.13.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ils bloquent l'entrée de l'usine.
    - blocus du lycée
    - Des militants se sont enchaînés au portail.
- intent: C07.13.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - blocage dépôt pétrolier, tracteurs
    - péage occupé, accès fermés
- intent: C07.13.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le port paralysé par un barrage de pêcheurs
- intent: C07.13.04
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on peut ni entrer ni sortir de la plateforme, ils ont mis des pneus devant
- intent: C07.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un drôle de drone survol le stade
- intent: C07.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un drone survole la centrale.
    - survol interdit
    - Un drone filme mon jardin.
- intent: C07.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - drone au-dessus prison
    - aéronef ds zone interdite
- intent: C07.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Survol illicite d'un site nucléaire
- intent: C07.13.05
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un petit engin à hélices qui tourne au-dessus de la base militaire
- intent: C07.13.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un incident avec le public à la fin du concert
- intent: C07.13.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - incident pendant le match
    - Un incident a perturbé la cérémonie.
    - Des supporters ont envahi la pelouse.
- intent: C07.13.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - incident bureau de vote, ss violence
    - incident d'audience, calme revenu
- intent: C07.13.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - L'inauguration émaillée d'un incident
- intent: C07.13.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a eu un petit incident à l'entrée du meeting, rien de méchant, je le signale
- intent: C07.13.07
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - des jeunes mettent le bazar [sur le marché](place:street)
- intent: C07.13.07
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un excité hurle [sur la place](place:street).
    - trouble à l'ordre public
    - Elle fait un scandale [dans la rue](place:street).
- intent: C07.13.07
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - indiv excité, renverse poubelles
    - esclandre [VP](place:street)
- intent: C07.13.07
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un agité sème le désordre en centre-ville
- intent: C07.13.07
  metadata: {departure: "NONE", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un énergumène qui arrête les voitures en gesticulant
- intent: C08.01.00
  metadata: {departure: "5210", vital: false, signs: [], facts: ["work_needed:dry"], place: home, attack: "no", style: asr}
  examples: |
    - l'eau de pluie a envahi la cuisine y en a deux centimètres
- intent: C08.01.00
  metadata: {departure: "5210", vital: false, signs: [], facts: ["work_needed:dry"], place: home, attack: "no", style: bare}
  examples: |
    - La pluie entre sous ma porte.
- intent: C08.01.00
  metadata: {departure: "5210", vital: false, signs: [], facts: ["work_needed:dry"], place: home, attack: "no", style: notes}
  examples: |
    - 3cm eau [RDC](floor) maison après averse
- intent: C08.01.00
  metadata: {departure: "5210", vital: false, signs: [], facts: ["work_needed:dry"], place: home, attack: "no", style: speech}
  examples: |
    - l'orage a fait rentrer de l'eau dans la salle à manger, on éponge mais on s'en sort pas
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: public_building, attack: "no", style: asr}
  examples: |
    - le sous sol de l'école est plein d'eau depuis l'averse
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: public_building, attack: "no", style: notes}
  examples: |
    - parking souterrain centre cial inondé, pluie, 70cm
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: public_building, attack: "no", style: report}
  examples: |
    - La salle des fêtes noyée sous un mètre d'eau de pluie
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: public_building, attack: "no", style: speech}
  examples: |
    - c'est le gérant du restaurant, l'orage a rempli la réserve en bas, j'en ai aux genoux
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: asr}
  examples: |
    - mon sous sol et inondé à cause de la pluie
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: bare}
  examples: |
    - Ma cave est inondée.
    - Leur sous-sol a pris l'eau.
    - La pluie a noyé notre garage.
    - cave à pomper
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: notes}
  examples: |
    - cave inondée suite orage 60cm
    - épuisement sous-sol pavillon, ruissellement
    - remontée nappe, vide sanitaire plein
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: pairs}
  examples: |
    - personne ne se noie, c'est la cave qui est noyée par la pluie
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: report}
  examples: |
    - Une trentaine de caves inondées après l'orage
- intent: C08.01.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: speech}
  examples: |
    - bah avec ce qui est tombé j'ai cinquante centimètres dans la cave, le congélo flotte
    - il a tellement plu que ça dévale la descente de garage, faudrait une pompe
    - j'ai septante centimètres d'eau dans la cave depuis l'orage
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la rivière est en cru tout est inondé
    - on est inonder l'eau arrive de partout dans le village
    - les inondations ont atteint la place de l'église
    - le niveau de l'eau n'arrête pas de monter dans le quartier
    - la scène déborde les berges sont sous l'eau
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La rivière a débordé.
    - Le village est inondé.
    - L'eau monte très vite.
    - La digue a cédé.
    - crue subite
    - Tout le quartier est sous l'eau.
    - Le fleuve est sorti de son lit.
    - submersion marine
    - Ils sont cernés par les eaux.
    - inondation
    - Les champs sont noyés par la crue.
    - Le barrage déborde.
    - Les rues sont devenues des torrents.
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - crue, lotissement inondé, 12 foyers à évacuer
    - montée des eaux camping, mise en sécu
    - INONDATIONS MULTIPLES secteur bas
    - hameau isolé par crue, [0 vict](victims,injured:no)
    - débordement ruisseau, 80cm ds rues
    - brèche digue, plaine envahie
    - école cernée par crue, 40 enf à l'étage, sains et saufs
    - vigilance rouge crues, évac préventive rive gauche
    - torrent en furie, pont submergé
    - inond. ZA, 6 entreprises
    - ravine en crue, radier infranchissable
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - c'est pas une fuite, c'est la rivière qui rentre
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Crue historique : deux cents [habitants évacués](trapped:no)
    - Les flots ont envahi le bas de la commune dans la nuit.
    - Le Gard les pieds dans l'eau après un épisode cévenol
    - La Garonne a submergé des centaines d'hectares.
    - Inondations : les sinistrés évacués en barque
    - Une crue éclair a dévasté le camping, évacué à temps.
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le ruisseau c'est devenu un torrent, ça emporte les poubelles, les voitures, tout
    - on a jamais vu ça, la mer est passée par-dessus le muret et ça rentre partout
    - avec la drache la Vesdre déborde, on a de l'eau jusqu'aux appuis de fenêtre
    - l'eau beaucoup beaucoup, la rivière elle vient, tout le monde monte en haut
    - bonsoir, alors nous on est au lieu-dit en bas, le canal a débordé, les champs c'est un lac et ça arrive dans la cour
    - le bassin d'orage a lâché, y a une vague de flotte marron qui traverse le bourg
    - ça monte, ça monte, dix centimètres en un quart d'heure, on a mis des sacs de sable mais ça suffit pas
    - l'Arve est sortie, tout le bas du village a les pieds dans l'eau
    - avec la grande marée les quais sont noyés et ça rentre dans les commerces
    - on peut plus quitter la ferme, c'est inondé tout autour, on n'est pas en danger pour l'instant
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - la maison est entourée d'eau on [peut plus sortir](stuck)
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - La crue a envahi notre maison.
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - couple âgé réfugié à [l'étage, 1m](floor) d'eau [RDC](floor), crue
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une famille a attendu les secours sur son toit, cernée par la crue.
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - on est montés au grenier avec les enfants, la rivière est [dans le salon](place:home), on va bien mais faut venir en barque
    - ma mère est toute seule [dans sa maison](place:home) et l'eau de la Loire arrive à la troisième marche
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la rue est complètement inondée les égouts débordent
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La route est submergée.
    - passage souterrain inondé
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - gué submergé, chaussée coupée
    - trémie noyée 1m50, pas de VL dedans
- intent: C08.01.00
  metadata: {departure: "5330", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - sous le pont c'est une piscine, les voitures peuvent plus passer tellement y a de flotte
- intent: C08.01.00
  metadata: {departure: "5330", vital: true, signs: [drowning], place: street, attack: "no", style: notes}
  examples: |
    - piéton emporté par la crue, plus visible
- intent: C08.01.00
  metadata: {departure: "5330", vital: true, signs: [drowning], place: street, attack: "no", style: report}
  examples: |
    - Un homme happé par les flots en pleine inondation
- intent: C08.01.00
  metadata: {departure: "5330", vital: true, signs: [drowning], place: street, attack: "no", style: speech}
  examples: |
    - la crue a emporté un monsieur [dans la rue](place:street), il a la tête sous l'eau
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a eu une avalanche sous le col
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - avalanche
    - Une avalanche vient de se déclencher.
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - coulée neige combe nord, traces entrantes, [vict](injured) ?
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une avalanche traverse une piste rouge
- intent: C08.02.00
  metadata: {departure: "2561", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - j'ai vu partir une grosse plaque depuis le télésiège, je sais pas si y avait du monde
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, signs: [buried], place: street, attack: "no", style: asr}
  examples: |
    - une avale anche a emporté mon frère il est enfoui
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, signs: [buried], place: street, attack: "no", style: bare}
  examples: |
    - Une avalanche a [enseveli](buried) deux skieurs.
    - Il est sous l'avalanche.
    - Elle a disparu sous une coulée de neige.
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, signs: [buried], place: street, attack: "no", style: notes}
  examples: |
    - avalanche HP, 3 [ensevelis](buried), DVA en cours
    - plaque à vent, 1 rando sous la neige
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, signs: [buried], place: street, attack: "no", style: report}
  examples: |
    - Quatre randonneurs à raquettes [ensevelis](buried) par une avalanche
- intent: C08.02.00
  metadata: {departure: "2561", vital: true, signs: [buried], place: street, attack: "no", style: speech}
  examples: |
    - tout le versant est parti, mon pote est dessous, on sonde, on le trouve pas
    - la neige a décroché au-dessus du couloir et ça a recouvert le guide
- intent: C08.02.00
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Une coulée de neige barre la route.
- intent: C08.02.00
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - avalanche s/ [RD](address), personne dessous
- intent: C08.02.00
  metadata: {departure: "5240", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - l'avalanche n'a pris personne, elle bouche juste la route
- intent: C08.03.00
  metadata: {departure: "4410", vital: true, signs: [buried], place: home, attack: "no", style: notes}
  examples: |
    - séisme, pavillon effondré, 2 [ensevelis](buried)
- intent: C08.03.00
  metadata: {departure: "4410", vital: true, signs: [buried], place: home, attack: "no", style: speech}
  examples: |
    - le tremblement de terre a fait tomber la maison, mon père est [sous les gravats](buried)
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a eu un c'est isme les murs ont tremblé
    - on a ressenti des secousses dans toute la ville
    - le tremblement de taire a fissuré les murs
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La terre a tremblé.
    - tremblement de terre
    - Nous avons senti une forte secousse.
    - Un séisme a frappé la région.
    - Le sol tremble encore.
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - séisme ressenti, fissures murs, [0 blessé](victims,injured:no)
    - secousse tellurique 10 sec, nbx appels
    - réplique sismique, [habitants dehors](trapped:no)
    - trbl de terre, cheminées tombées, [pas de vict](injured:no)
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Séisme de magnitude 4,8 dans les Pyrénées
    - Une secousse a réveillé les habitants à l'aube.
    - L'épicentre se situait à dix kilomètres de la ville.
- intent: C08.03.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - tout a bougé, le lustre, les verres, le lit, les voisins sont [tous sortis](trapped:no), c'est un tremblement de terre ?
    - ça a grondé et la maison a tangué, dans tout le village pareil
    - la terre elle bouge, tout tombe des étagères
    - heu on a été secoués, les armoires se sont ouvertes, ça a duré dix secondes, dans la rue tout le monde l'a senti
- intent: C08.04.00
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - depuis que la foudre est tombée [chez moi](place:home) les prises grésillent
- intent: C08.04.00
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - La foudre a grillé notre compteur.
- intent: C08.04.00
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - foudre s/ pavillon, prises noircies, tableau HS
- intent: C08.04.00
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - l'éclair est rentré par la ligne, la box a fondu et ça sent le chaud [dans la maison](place:home)
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la foutre est tombée sur le toit [pas de fumée](smoke:no)
    - un éclair a touché le toit de l'église
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La foudre a frappé le clocher.
    - impact de foudre
    - Un éclair est tombé sur la grange.
    - Le chêne a été foudroyé.
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - foudre s/ toiture, [pas de feu](fire:no) visible, reco
    - impact foudre antenne, RAS occupants
    - foudroiement pylône, [pas de vict](injured:no), contrôle caméra thermique
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - la foudre n'a touché personne, seulement le hangar
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La foudre s'abat sur un château d'eau [sans faire de victime](injured:no)
    - Le phare frappé par la foudre
- intent: C08.04.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le tonnerre est tombé sur la cheminée, ça [brûle pas](fire:no) mais j'aimerais qu'on vérifie
    - y a eu un flash et un de ces coups de tonnerre, ça a tapé le pignon, [on n'a rien](injured:no)
    - pendant l'orage l'éclair a fendu le cèdre en deux, y a des éclats partout, ça [fume pas](smoke:no)
    - une boule de foudre a tapé le paratonnerre, on a entendu un craquement terrible
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: asr}
  examples: |
    - le vent a enlevé les ardoises [de ma maison](place:home) faudrait bâcher
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: bare}
  examples: |
    - Le vent a arraché notre toit.
    - Mes tuiles se sont envolées.
    - La tempête a découvert leur maison.
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: notes}
  examples: |
    - toiture pavillon arrachée 30m2 vent, bâchage
    - velux emporté par rafale, pleut ds chambre
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: report}
  examples: |
    - Leur toiture soufflée par une rafale en pleine nuit
- intent: C08.05.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: speech}
  examples: |
    - avec le mistral j'ai la moitié des tuiles par terre, on voit le ciel depuis le grenier
    - la tempête a couché le sapin sur la maison, y a un trou dans le toit, [on a rien](injured:no) nous
- intent: C08.05.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: asr}
  examples: |
    - la tempête a fait tomber un pin en travers du chemin
- intent: C08.05.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: bare}
  examples: |
    - La tempête a couché des arbres [sur la route](place:street).
- intent: C08.05.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: notes}
  examples: |
    - peuplier déraciné par vent s/ [RD](address)
- intent: C08.05.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: report}
  examples: |
    - Vents violents : plusieurs axes coupés par des chutes d'arbres
- intent: C08.05.00
  metadata: {departure: "5240", vital: false, signs: [], facts: ["work_needed:clear"], place: street, attack: "no", style: speech}
  examples: |
    - avec les rafales y a un trampoline qui a atterri au milieu de la rue
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a une tornade qui vient de passer tout est arraché
    - la tant pête a fait plein de dégâts chez nous
    - y a des rafales énormes tout s'envole
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une tornade a ravagé le village.
    - La tempête fait rage.
    - Le vent emporte tout.
    - L'ouragan a tout détruit.
    - dégâts de tempête
    - Un cyclone frappe l'île.
    - Un typhon a balayé la ville.
    - La bourrasque a renversé la cabane.
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - mini tornade, 15 toitures touchées
    - rafales 140, dégâts multiples
    - coup de vent camping, caravanes retournées, [0 vict](victims,injured:no)
    - trombe, hangars soufflés, [0 vict](victims,injured:no)
    - TEMPETE nbx arbres + toitures commune
    - passage cyclone, cases détruites
    - grain violent, mobil-homes déplacés
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - la tempête n'a [blessé](injured) personne mais elle a tout cassé
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La tempête laisse un paysage de désolation sur le littoral
    - De violentes bourrasques ont balayé le département.
    - Des vents à 160 km/h ont meurtri la côte.
    - Une trombe traverse le bocage
- intent: C08.05.00
  metadata: {departure: "5340", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est passé en deux minutes, un tourbillon, y a plus un arbre debout, les tôles volent
    - ça souffle tellement que les abris de jardin s'envolent dans tout le lotissement
    - j'ai jamais vu un vent pareil, la serre est partie chez le voisin, les volets s'arrachent
    - la tramontane a retourné le chapiteau, y avait personne dessous heureusement
    - y a eu comme un entonnoir dans le ciel et après tout le hameau était en morceaux
    - vent très fort, tout cassé, arbres, toits, tout
    - la bise a tout fichu en bas cette nuit, y a des dégâts dans tout le village
- intent: C08.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: unsaid, attack: "no", style: asr}
  examples: |
    - le bouleau penche de plus en plus avec le vent il va tomber
- intent: C08.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le vent va faire tomber l'antenne.
- intent: C08.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: unsaid, attack: "no", style: notes}
  examples: |
    - enseigne menace chute, vent fort
    - échafaudage oscille sous rafales
- intent: C08.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a une tôle qui bat avec la tempête, elle tient plus que par un coin
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - le toit [de ma maison](place:home,building:house) c'est effondré
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Leur [maison](building:house) s'est effondrée.
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], facts: ["building:house"], place: home, attack: "no", style: bare}
  examples: |
    - Le plafond [de ma chambre](place:home) s'est écroulé.
    - Notre plancher a cédé.
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - effondrement toiture [pavillon](building:house), [occupants sortis](trapped:no)
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - ça n'a pas explosé, la [maison](building:house) s'est écroulée toute seule
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], facts: ["building:house"], place: home, attack: "no", style: report}
  examples: |
    - Une bâtisse s'écroule au cœur du village
- intent: C08.06.00
  metadata: {departure: "4410", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - la [maison](building:house) d'à côté vient de tomber, comme ça, un tas de pierres, je crois qu'elle était vide
- intent: C08.06.00
  metadata: {departure: "4410", vital: true, signs: [buried], place: home, attack: "no", style: bare}
  examples: |
    - Elle est [sous les décombres](buried) [de sa maison](place:home,building:house).
- intent: C08.06.00
  metadata: {departure: "4410", vital: true, signs: [buried], place: home, attack: "no", style: notes}
  examples: |
    - plancher effondré [maison](building:house), [H 60a](age) sous gravats
- intent: C08.06.00
  metadata: {departure: "4410", vital: true, signs: [buried], facts: ["building:house"], place: home, attack: "no", style: speech}
  examples: |
    - le plafond est tombé sur mon mari, il est dessous, je vois que sa main
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - l'[immeuble](building:block) vient de s'écrouler au bout de la rue
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Un [immeuble](building:block) s'est effondré.
    - La [cage d'escalier](building:block) s'est écroulée.
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: notes}
  examples: |
    - effondrement partiel R+3 habitation, [vict](injured) ?
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: report}
  examples: |
    - Deux immeubles vétustes s'écroulent dans le centre ancien
- intent: C08.06.00
  metadata: {departure: "4420", vital: false, signs: [], facts: ["building:block"], place: home, attack: "no", style: speech}
  examples: |
    - le bâtiment d'en face, les appartements, tout s'est affaissé d'un coup, y a de la poussière partout
- intent: C08.06.00
  metadata: {departure: "4420", vital: true, signs: [buried], place: home, attack: "no", style: notes}
  examples: |
    - [immeuble](building:block) effondré, cris sous décombres
- intent: C08.06.00
  metadata: {departure: "4420", vital: true, signs: [buried], place: home, attack: "no", style: report}
  examples: |
    - Cinq locataires [ensevelis](buried) dans l'effondrement de leur [immeuble](building:block)
- intent: C08.06.00
  metadata: {departure: "4420", vital: true, signs: [buried], facts: ["building:block"], place: home, attack: "no", style: speech}
  examples: |
    - la résidence s'est écroulée y a des gens dessous on les entend appeler
- intent: C08.06.00
  metadata: {departure: "4430", vital: false, signs: [], place: public_building, attack: "no", style: asr}
  examples: |
    - le préau de l'[école](building:public) s'est écroulé
- intent: C08.06.00
  metadata: {departure: "4430", vital: false, signs: [], place: public_building, attack: "no", style: bare}
  examples: |
    - Le toit du [gymnase](building:public) s'est effondré.
- intent: C08.06.00
  metadata: {departure: "4430", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - effondrement faux plafond [supermarché](building:public), évac faite
- intent: C08.06.00
  metadata: {departure: "4430", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - La voûte de l'[église](building:public) s'écroule
- intent: C08.06.00
  metadata: {departure: "4430", vital: false, signs: [], facts: ["building:public"], place: public_building, attack: "no", style: speech}
  examples: |
    - la tribune du stade vient de céder, elle s'est pliée en deux
- intent: C08.06.00
  metadata: {departure: "4440", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - La charpente de l'[usine](building:industrial) a cédé.
- intent: C08.06.00
  metadata: {departure: "4440", vital: false, signs: [], place: work, attack: "no", style: notes}
  examples: |
    - effondrement [entrepôt](building:industrial), personnel compté
- intent: C08.06.00
  metadata: {departure: "4440", vital: false, signs: [], facts: ["building:industrial"], place: work, attack: "no", style: speech}
  examples: |
    - la toiture de l'atelier nous est presque tombée dessus, tout le hangar est par terre
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - la colline a glissé avec la pluie
    - des rochers se détachent au dessus du hameau
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le pont s'est effondré.
    - La berge s'est éboulée.
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - lave torrentielle, chemin emporté
    - mouvement de terrain, jardins emportés
    - blocs s/ voie ferrée, trafic stoppé
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un pan de rempart s'éboule après les pluies
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le talus derrière est en train de descendre, y a de la boue et des arbres qui avancent
    - ça dégringole de la paroi, des caillasses, ça arrête pas
    - un morceau de falaise vient de tomber sur la plage, y avait personne
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a un et boulement juste après le tunnel
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Des rochers sont tombés [sur la route](place:street).
    - éboulement
    - La falaise s'est écroulée.
    - glissement de terrain
    - Une coulée de boue a dévalé la colline.
    - chute de pierres
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - éboulis [RD](address) gorges, 50m3, pas de VL dessous
    - talus effondré s/ chaussée
    - mur de soutènement écroulé s/ trottoir
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un bloc de dix tonnes se détache de la paroi
    - Un glissement de terrain isole trois hameaux.
- intent: C08.06.00
  metadata: {departure: "5320", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a tout un pan de montagne qui est descendu, des blocs gros comme des voitures
    - la terre du coteau a glissé, ça a emporté le chemin
- intent: C08.07.00
  metadata: {departure: "5310", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la route c'est affaissé y a un gros trou
- intent: C08.07.00
  metadata: {departure: "5310", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La chaussée s'est affaissée.
    - Un trou béant s'est ouvert [dans la rue](place:street).
    - Le trottoir s'enfonce.
    - affaissement de voirie
    - La route se dérobe.
- intent: C08.07.00
  metadata: {departure: "5310", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - fontis 3m diam. s/ chaussée
    - affaissement bitume, cavité dessous
    - marnière ouverte bord [RD](address)
- intent: C08.07.00
  metadata: {departure: "5310", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un gouffre s'ouvre en plein boulevard
    - L'asphalte a cédé au-dessus d'une ancienne carrière.
- intent: C08.07.00
  metadata: {departure: "5310", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - le goudron fait une cuvette et ça se creuse à vue d'œil, le bus vient de passer dessus
    - y a un cratère au milieu du carrefour, il était pas là ce matin
- intent: C08.08.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - pollution
    - Je signale une pollution.
- intent: C08.08.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - pollution nature indéterminée, reco
- intent: C08.08.01
  metadata: {departure: "5420", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - des bidons de pesticides vidés dans le terrain vague
- intent: C08.08.01
  metadata: {departure: "5420", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Des fûts toxiques ont été jetés dans le bois.
    - pollution du sol
    - Quelqu'un a vidé de l'huile dans le champ.
    - Le terrain est souillé de mazout.
- intent: C08.08.01
  metadata: {departure: "5420", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - dépôt sauvage amiante + bidons chemin rural
    - terre imbibée hydrocarbures 100m2
    - boues industrielles déversées s/ friche
- intent: C08.08.01
  metadata: {departure: "5420", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Des déchets chimiques abandonnés en pleine garrigue
- intent: C08.08.01
  metadata: {departure: "5420", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un camion qui a déversé un truc noir dans le pré, l'herbe est toute grillée
    - des batteries éventrées, des pots de peinture, ça coule dans la terre au bord du sentier
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - y a du fuel dans la rivière une grande tâche
    - quelqu'un vide sa cuve dans le ruisseau
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - La rivière est polluée.
    - marée noire
    - Une nappe de gasoil flotte dans le port.
    - Le ruisseau est couvert de mousse.
    - Des poissons morts flottent par centaines.
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - irisation canal s/ 300m
    - rejet lisier ds cours d'eau, mortalité piscicole
    - boulettes hydrocarbure plage
    - pollution captage, eau trouble, odeur hydrocarbure
    - eaux usées rejetées ds lagune
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Pollution aux hydrocarbures dans l'estuaire
    - Un rejet d'usine a coloré le fleuve en rouge.
    - Des granulés plastiques souillent le rivage
- intent: C08.08.02
  metadata: {departure: "5410", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - je suis pêcheur et l'eau est toute blanche, les truites ont le ventre en l'air
    - y a un tuyau qui crache du bleu dans l'étang, ça sent le solvant
    - le lac a des reflets arc-en-ciel, ça pue le mazout
    - y a un bateau qui a dégazé, l'eau du bassin est toute grasse
    - le bief est orange fluo, ça vient de la buse, les écrevisses crèvent
- intent: C08.09.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: asr}
  examples: |
    - la grêle a troué le toit [de la maison](place:home)
- intent: C08.09.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: bare}
  examples: |
    - La grêle a percé notre toiture.
- intent: C08.09.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: notes}
  examples: |
    - véranda + tuiles brisées grêle, bâchage
- intent: C08.09.00
  metadata: {departure: "5230", vital: false, signs: [], facts: ["work_needed:tarpaulin"], place: home, attack: "no", style: speech}
  examples: |
    - des grêlons comme des œufs, ça a cassé tous mes velux, il pleut sur le lit
- intent: C08.09.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: bare}
  examples: |
    - La route est une patinoire.
- intent: C08.09.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: notes}
  examples: |
    - verglas généralisé côte, pas d'AVP
- intent: C08.09.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: speech}
  examples: |
    - c'est tout gelé sur le pont, ça glisse, y a pas encore d'accident mais ça va venir
- intent: C08.09.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on [est coincé](stuck) dans la neige le chasse neige passe pas
    - y a un orage terrible des trombes d'eau
- intent: C08.09.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Nous [sommes bloqués](stuck) par la neige.
    - Il tombe des grêlons énormes.
    - pluies diluviennes
    - Le blizzard a isolé le hameau.
    - Un violent orage a fait des dégâts.
    - Le verglas paralyse la ville.
- intent: C08.09.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - congères 1m, ferme isolée
    - épisode grêle, dégâts nbx
    - naufragés de la neige, 30 VL au col
    - intempéries, car scolaire bloqué neige, enfants au chaud
    - givre + neige collante, village coupé
- intent: C08.09.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La pluie verglaçante paralyse l'agglomération
    - Un orage de grêle a haché le vignoble.
    - Des chutes de neige exceptionnelles isolent la vallée
- intent: C08.09.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ça fait quatre heures qu'on bouge plus, il neige à gros flocons, on a presque plus d'essence
    - c'est le déluge, il tombe des cordes depuis ce matin, ça ravine de partout
    - le poids de la neige fait plier les toits, il en est tombé un mètre dans la nuit
    - il drache comme jamais, avec des grêlons, tout est blanc, tout est haché
- intent: C08.10.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une météorite est tombée dans le pré.
    - Le glacier menace de rompre.
- intent: C08.10.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - échouage massif sargasses
- intent: C08.10.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La sécheresse a tari toutes les sources du plateau.
- intent: C08.10.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un nuage de sable, on voit plus à dix mètres
- intent: C08.10.01
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - une vague géante a tout ravagé c'est un tsunami
- intent: C08.10.01
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Le volcan est entré en éruption.
    - Un tsunami a touché la côte.
    - catastrophe naturelle
    - La lave approche des maisons.
- intent: C08.10.01
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - raz-de-marée, littoral dévasté
    - cat nat, commune sinistrée, bilan inconnu
- intent: C08.10.01
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - La vallée dévastée par un cataclysme sans précédent
- intent: C08.10.01
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - il pleut des cendres, le volcan crache, on sait pas où aller
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - le coffret électrique fait des et teint celles
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - court-circuit
    - Les fils ont fait des étincelles.
    - Le disjoncteur chauffe.
    - L'interrupteur crépite.
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - incident élec armoire TGBT, échauffement
    - surtension, appareils grillés
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un court-circuit entraîne l'évacuation du bâtiment
    - Une armoire électrique a surchauffé, sans départ de [feu](fire).
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a de l'eau qui a coulé sur le boîtier et ça pétille, j'ose pas toucher
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - y a eu un cours circuit [dans ma chambre](place:home) ça sent le chaud
    - mon compteur fait des étincelles dans le couloir
    - le disjoncteur [de la maison](place:home) saute et ça sent le [cramé](fire)
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - La prise du salon fait des étincelles.
    - Notre tableau électrique grésille.
    - Il y a eu un court-circuit [chez moi](place:home).
    - Ma multiprise a fondu.
    - Les fils de ma lampe ont grillé.
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - CC tableau élec pavillon, [pas de flamme](fire:no)
    - compteur crépite, odeur plastique chaud, [dom](place:home)
    - arc élec prise cuisine, disjoncté
    - domino fondu combles pavillon, courant coupé
    - colonne montante immeuble crépite, [pas de fumée](smoke:no)
    - convecteur chambre, étincelles, disjoncte
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - y a [pas le feu](fire:no), c'est la prise [de ma cuisine](place:home) qui a fait un court-jus
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un faux contact fait fondre le tableau d'un pavillon
- intent: C09.01.01
  metadata: {departure: "3360", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - j'ai allumé le four, ça a fait clac, des étincelles, et le mur est noirci autour de la prise
    - y a le Linky qui fait bzz bzz dans l'entrée et il est brûlant
    - le coffret à fusibles de mon kot fait des flammèches bleues quand on allume
    - heu alors quand je branche la bouilloire ça claque dans le mur et ça sent le poisson grillé, y a [pas de flamme](fire:no) hein
    - le plafonnier [de la chambre](place:home) a fait un éclair et depuis ça grésille
    - prise elle fait lumière bleue, tac tac, [dans mon salon](place:home)
    - la rallonge derrière mon canapé est toute molle et chaude, j'ai débranché
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a une panne de courant dans toute la rue
    - y a plus d'électricité mon congélateur va dégeler
    - le courant a sauté dans tout l'immeuble
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Il n'y a plus de courant.
    - panne d'électricité
    - Les plombs ont sauté.
    - Tout le quartier est dans le noir.
    - L'électricité est coupée depuis hier.
    - Nous n'avons plus de lumière.
    - Le réseau électrique est en panne.
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - coupure secteur, orienté Enedis
    - black-out commune dep 2h
    - plus d'élec, pas de pers sous O2
    - éclairage public éteint tt le bourg
    - microcoupures puis panne totale
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Cinq mille foyers privés d'électricité
    - Une coupure géante a plongé la ville dans l'obscurité.
    - Une panne de transformateur prive le canton de courant
- intent: C09.01.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - bonsoir on a plus de jus, les voisins non plus, vous savez quand ça revient
    - tout s'est éteint d'un coup, la télé, le frigo, même les lampadaires
    - chez moi pas électricité, pas lumière, depuis matin
    - ça a disjoncté et j'ai beau remonter le bouton ça revient pas, ça sent rien, ça [fume pas](smoke:no)
    - on est à la bougie depuis hier soir, personne nous dit rien
- intent: C09.01.03
  metadata: {departure: "3360", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - la ligne à haute tension est par terre dans le champ ça grésille
- intent: C09.01.03
  metadata: {departure: "3360", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Le câble tombé crache des étincelles.
- intent: C09.01.03
  metadata: {departure: "3360", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - ligne HT au sol, amorçage +++
- intent: C09.01.03
  metadata: {departure: "3360", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - le fil est tombé dans la flaque, ça saute, ça fait des éclairs
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - un file électrique par terre [sur la route](place:street)
    - les câbles électriques sont tombés devant l'[arrêt de bus](place:street)
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un fil électrique est tombé [dans la rue](place:street).
    - câble à terre
    - Une ligne traîne [sur le trottoir](place:street).
    - Des fils pendent jusqu'au sol.
    - La ligne s'est décrochée du poteau.
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - fil élec au sol [VP](place:street), Enedis avisé
    - ligne BT à terre chemin
    - câble tombé s/ chaussée, nature inconnue
    - conducteur nu au sol, périmètre à faire
    - fil EDF tombé ds pré, bêtes éloignées
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: pairs}
  examples: |
    - personne n'a touché le fil, il est juste tombé [sur le trottoir](place:street)
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une ligne électrique chute sur la départementale
    - Un câble sous tension gisait [sur la piste cyclable](place:street).
- intent: C09.01.03
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - y a un câble noir par terre [devant l'école](place:street), je sais pas si y a du courant dedans
    - le fil du poteau il est dans l'herbe, j'ai dit aux gosses de pas approcher
    - je promenais le chien et y a la ligne qui est décrochée, elle barre le sentier à hauteur de tête
    - y a un fil qui pendouille du poteau jusque sur le capot d'une voiture garée
- intent: C09.01.04
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: bare}
  examples: |
    - Le poteau téléphonique menace de tomber.
- intent: C09.01.04
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: notes}
  examples: |
    - support béton fendu, retenu par les fils
- intent: C09.01.04
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: speech}
  examples: |
    - le poteau en bois est pété à la base, il tient que par les câbles
- intent: C09.01.04
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - le tracteur a arraché le cable du téléphone
    - un engin a arraché la fibre et le poteau avec
- intent: C09.01.04
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Un camion a arraché les câbles.
    - Le poteau électrique est cassé.
    - câble sectionné
    - La pelleteuse a coupé une ligne enterrée.
- intent: C09.01.04
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - arrachement ligne télécom par engin agricole
    - rupture caténaire
    - pylône plié, câbles rompus
    - hauban rompu, poteau couché
- intent: C09.01.04
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Une grue sectionne une ligne à moyenne tension
    - Un convoi trop haut emporte les lignes aériennes
- intent: C09.01.04
  metadata: {departure: "5540", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - la benne était levée et il a embarqué tous les fils de la rue avec
    - le câble de la façade a été arraché avec sa fixation
    - en élaguant on a tranché la ligne, elle est en deux morceaux
    - le câble du tram a cassé net
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fuite d'eau
    - Une canalisation a gelé puis lâché.
    - Le robinet ne ferme plus.
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - fuite eau importante, assèchement
    - sprinkler rompu, réserve sous eau
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un dégât des eaux endommage les archives
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - j'ai une fuite d'o [dans ma salle de bain](place:home) ça coule [chez la voisine](place:home)
    - le ballon d'eau chaude a percé y en a partout [chez moi](place:home)
    - ça coule du plat fond [de ma chambre](place:home)
    - le tuyau de la douche a pété [chez moi](place:home) ça inonde
    - j'ai un dégât des os dans l'appartement
    - mon radiateur fuit ça gicle sur la moquette
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Il y a une fuite d'eau [chez moi](place:home).
    - Mon plafond goutte.
    - La machine à laver a inondé la cuisine.
    - Un tuyau a éclaté [dans la salle de bains](place:home).
    - Leur baignoire a débordé.
    - Notre chauffe-eau fuit.
    - L'évier fuit à flots.
    - dégât des eaux dans l'appartement
    - Le siphon [de ma cuisine](place:home) a lâché.
    - L'eau suinte de notre plafond.
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - fuite eau appart 4e, infiltration 3e
    - cumulus percé 200L [dom](place:home)
    - DDE plafond cuisine, près luminaire
    - rupture flexible WC, vanne grippée, logement
    - radiateur arraché, eau ds séjour
    - fuite colonne EU, 3 logements touchés
    - groupe sécurité ballon HS, écoulement continu [dom](place:home)
    - joint compteur eau rompu, palier inondé
    - voisin absent, eau sous sa porte
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - c'est [pas le gaz](gas:no) qui fuit, c'est l'eau, sous mon évier
    - le tuyau d'eau a explosé dans ma buanderie, enfin il a crevé quoi
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Une colonne d'eau cède et inonde six appartements
    - Un robinet oublié inonde trois étages d'une résidence
- intent: C09.02.00
  metadata: {departure: "5210", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ça pisse de partout sous le lavabo et je trouve pas le robinet d'arrêt
    - alors voilà, y a de l'eau qui dégouline le long de mon mur, ça vient de chez le monsieur du dessus
    - le boiler a lâché, y a de l'eau plein l'appartement, j'ai plus assez de torchons
    - le robinet il est cassé et maman elle arrive pas à arrêter l'eau, c'est tout mouillé
    - mon mari a percé dans une canalisation, ça gicle à travers le salon
    - tuyau cassé dans cuisine, l'eau sort fort, je sais pas fermer
    - bonsoir, excusez-moi, il pleut [dans ma cuisine](place:home), enfin il pleut pas dehors, c'est l'appartement du dessus
    - le lave-vaisselle s'est vidé par terre et ça continue d'arriver, on patauge
    - la chasse d'eau a cassé, ça déborde dans le couloir, le parquet gondole
    - l'aquarium a lâché, trois cents litres dans le séjour
    - y a une poche d'eau qui gonfle sous la peinture de mon plafond
    - les toilettes refoulent, ça inonde tout le logement
- intent: C09.02.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: asr}
  examples: |
    - la cave est pleine d'eau à cause d'une canalisation
- intent: C09.02.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: bare}
  examples: |
    - Une conduite percée a rempli ma cave.
- intent: C09.02.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: notes}
  examples: |
    - rupture après compteur, 40cm ss-sol maison
- intent: C09.02.00
  metadata: {departure: "5220", vital: false, signs: [], facts: ["work_needed:pump"], place: home, attack: "no", style: speech}
  examples: |
    - on rentre de vacances, le tuyau a pété et le sous-sol c'est une piscine
- intent: C09.02.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: bare}
  examples: |
    - Une conduite d'eau a éclaté [dans la rue](place:street).
- intent: C09.02.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: notes}
  examples: |
    - rupture canalisation AEP, geyser [VP](place:street)
- intent: C09.02.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: report}
  examples: |
    - Une canalisation rompue transforme l'avenue en rivière
- intent: C09.02.00
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: speech}
  examples: |
    - y a de l'eau qui sort du trottoir à gros bouillons
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un [produit chimique](dangerous_goods) liquide s'écoule d'un conteneur
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un fût de [produit toxique](dangerous_goods) est percé.
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: notes}
  examples: |
    - épandage formol 20L, local évacué
    - fuite peroxyde, rétention pleine
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: report}
  examples: |
    - Mille litres de soude s'échappent d'une cuve
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un bidon avec une tête de mort qui coule, ça attaque le béton
    - la citerne goutte, c'est marqué corrosif, y a pas eu d'accident
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], place: work, attack: "no", style: asr}
  examples: |
    - un bidon d'[acide](dangerous_goods) [chlore](dangerous_goods) hydrique s'est renversé au labo [personne est touché](injured:no)
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], place: work, attack: "no", style: bare}
  examples: |
    - De l'[acide](dangerous_goods) fuit dans l'atelier.
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: work, attack: "no", style: notes}
  examples: |
    - fuite soude cuve usine, 500L, [0 vict](victims,injured:no)
    - fût solvant percé par chariot, quai entrepôt
    - GRV javel fuyard site indus
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], place: work, attack: "no", style: report}
  examples: |
    - Fuite d'[acide](dangerous_goods) nitrique dans une laiterie
- intent: C09.04.01
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: work, attack: "no", style: speech}
  examples: |
    - je suis chef d'équipe, on a une vanne qui lâche du produit corrosif, on a fait sortir les gars
- intent: C09.04.01
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a une fuite de gasoil ça coule sans arrêt
- intent: C09.04.01
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La cuve à fioul fuit.
    - fuite de carburant
    - Mon réservoir perd de l'essence.
    - Du mazout se répand partout.
- intent: C09.04.01
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - écoulement GO sous PL stationné
    - thermomètre mercure cassé, billes au sol
- intent: C09.04.01
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le livreur a fait déborder la citerne, y a du fioul plein le sol
    - ma voiture pisse l'essence, y a une flaque dessous
- intent: C09.04.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: bare}
  examples: |
    - Une traînée d'huile couvre la route.
- intent: C09.04.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: notes}
  examples: |
    - flexible hydraulique rompu, huile s/ 200m [VP](place:street)
- intent: C09.04.01
  metadata: {departure: "5530", vital: false, signs: [], facts: ["work_needed:clean"], place: street, attack: "no", style: speech}
  examples: |
    - le bus a perdu toute son huile dans le rond-point
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: asr}
  examples: |
    - une fuite d'amoniaque à la patinoire
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - fuite d'[ammoniac](dangerous_goods)
    - Du [chlore](dangerous_goods) s'échappe d'une bouteille.
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un nuage toxique sort de la cuve.
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: notes}
  examples: |
    - fuite NH3 groupe froid, évac en cours
    - détection [H2S](age) station épuration
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - dégagement [chlore](dangerous_goods) local technique piscine, [pas de vict](injured:no)
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une fuite de [chlore](dangerous_goods) déclenche le confinement du site
- intent: C09.04.02
  metadata: {departure: "4160", vital: false, signs: [], facts: ["dangerous_goods"], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des vapeurs jaunes qui s'échappent du wagon, personne est à côté
- intent: C09.04.02
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un jet de vapeur sort du tuyau du chauffage urbain
- intent: C09.04.02
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - La bouteille d'oxygène fuit.
- intent: C09.04.02
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - fuite azote, cuve givrée
    - fuite fréon clim
- intent: C09.04.02
  metadata: {departure: "4170", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - le CO2 de la tireuse à bière s'échappe, ça siffle
- intent: C09.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: asr}
  examples: |
    - le crépi se décolle par plaques au dessus de la rue
- intent: C09.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: bare}
  examples: |
    - Un balcon menace de tomber [sur le trottoir](place:street).
    - Des morceaux de façade se détachent.
- intent: C09.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: notes}
  examples: |
    - corniche instable au-dessus [VP](place:street)
    - cheminée menaçant chute s/ rue
- intent: C09.05.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: speech}
  examples: |
    - y a des bouts de béton qui tombent de l'immeuble, les gens passent dessous
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - bâtiment en péril
    - Cette vieille bâtisse menace ruine.
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - façade bombée, étais déformés, avis bâtimentaire
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Arrêté de péril pour l'ancien moulin
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - y a des grosses fissures dans la cage d'escalier qui s'agrandissent
    - ma maison menace de s'écrouler les murs sont lézardés
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Notre immeuble menace de s'effondrer.
    - Les murs [de la maison](place:home) se fissurent.
    - Mon plancher s'affaisse dangereusement.
    - Leur maison penche.
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - lézardes évolutives mur porteur, R+4 habité
    - poutre maîtresse fendue, craquements, logement
    - escalier bois désolidarisé, immeuble ancien occupé
    - charpente maison vermoulue, fléchit
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - la maison ne s'est pas écroulée, mais elle risque de le faire
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un immeuble fissuré évacué en urgence
    - Les locataires craignent l'effondrement de leur bâtiment
- intent: C09.05.00
  metadata: {departure: "5570", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ça craque dans l'appartement, les portes ferment plus et je passe la main dans la fissure
    - le plafond [de la chambre](place:home) fait un ventre, j'ai peur qu'il nous tombe dessus
    - le mur de [chez moi](place:home) s'écarte du plancher, on voit le jour, et ça fait des petits bruits la nuit
    - depuis les travaux à côté notre immeuble bouge, les témoins en plâtre ont cassé
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on [est bloqué](stuck) dans la sans sœur
    - l'assenceur est en panne je suis dedans
    - l'ascenseur [est coincé](stuck) au sous sol avec ma femme dedans
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Je [suis coincé](stuck) dans l'ascenseur.
    - L'ascenseur s'est arrêté entre deux étages.
    - Elle [est bloquée](stuck) dans la cabine.
    - Nous [sommes enfermés](stuck) dans le monte-charge.
    - [personne bloquée](stuck) ascenseur
    - Ils sont restés prisonniers de l'ascenseur.
    - Les portes de l'ascenseur ne s'ouvrent plus.
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - asc bloqué 2 pers, pas de malaise
    - [PERS BLOQUEE](stuck) ASCENSEUR entre 3 et 4
    - cabine HS, F + poussette, ascensoriste injoignable
    - [enfant 9a](age) seul ds ascenseur en panne
    - élévateur PMR bloqué, usager en fauteuil dedans
    - 3 pers ds asc, coupure courant
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - pas de malaise, on est juste [coincés dans](stuck) l'ascenseur
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Six personnes passent la nuit dans un ascenseur
    - Une octogénaire délivrée d'un ascenseur
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ouais bonjour, ça fait quarante minutes qu'on est dans l'ascenseur, on appuie sur la cloche, personne répond
    - ça a fait une secousse et ça bouge plus, je suis entre le deuxième et le troisième, la lumière s'est éteinte
    - je suis calé dans le lift, j'ai presque plus de batterie sur mon natel
    - ascenseur cassé, moi dedans, porte pas ouvrir
    - je suis dans l'ascenseur et il marche plus et je suis tout seul
    - j'aime pas être enfermée, sortez-moi de cet ascenseur, je [respire bien](normal_breathing,breathing) mais j'ai peur
    - heu bonjour, on est quatre, on a voulu monter, et il s'est arrêté, les portes s'ouvrent de cinq centimètres
    - y a un livreur bloqué dans le monte-charge, il dit que ça va
    - la société de dépannage dit deux heures, je vais pas rester deux heures dans cette cabine
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: public_building, attack: "no", style: notes}
  examples: |
    - ascenseur gare, 5 voyageurs bloqués
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: public_building, attack: "no", style: report}
  examples: |
    - Des visiteurs [piégés dans](stuck) l'ascenseur du musée
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: public_building, attack: "no", style: speech}
  examples: |
    - on est dans l'ascenseur vitré du centre commercial et il descend plus
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - je [suis coincée](stuck) dans l'ascenseur de ma résidence avec mes courses
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma voisine [est bloquée](stuck) dans l'ascenseur de l'immeuble.
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - asc [résidence HLM](address), 1 [locataire bloqué](stuck)
- intent: C09.06.00
  metadata: {departure: "2710", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - j'entends taper dans l'ascenseur de [chez nous](place:home), c'est le papy [du sixième](floor)
- intent: C09.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - L'[ascenseur vide](stuck:no) est hors service.
- intent: C09.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - asc en panne, [cabine vide](stuck:no)
- intent: C09.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - l'ascenseur [est bloqué](stuck) mais y a [personne dedans](trapped:no,stuck:no)
    - ils sont sortis de l'ascenseur, il reste juste en panne
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - surchauffe en chaufferie
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - emballement brûleur, thermostat HS
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une chaudière en surchauffe fait évacuer les lieux
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - ma chaude hier chauffe trop elle tremble
    - le manomètre de ma chaudière monte monte elle siffle
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma chaudière surchauffe.
    - Notre chaudière s'est emballée.
    - L'eau bout dans mes radiateurs.
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - chaudière fioul 110°, soupape crache, pavillon
    - surpression chaudière bois [dom](place:home)
    - chaudière granulés [dom](place:home), alarme surchauffe, tuyaux brûlants
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - ma chaudière n'a pas explosé, elle surchauffe
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - La chaudière du pavillon était montée en pression.
- intent: C09.07.00
  metadata: {departure: "4340", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - l'aiguille de la chaudière est dans le rouge, ça cogne dans les tuyaux [de la maison](place:home), j'arrive pas à l'éteindre
    - ma chaudière fait un bruit de cocotte-minute, elle est bouillante, j'ai peur qu'elle pète
    - le poêle bouilleur [de la maison](place:home) est à cent vingt degrés, y a de la vapeur qui sort de la soupape
- intent: C09.08.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: asr}
  examples: |
    - ça sent le [produit chimique](dangerous_goods) dans tout le quartier
- intent: C09.08.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: bare}
  examples: |
    - odeur suspecte
    - Il y a une drôle d'odeur chimique.
    - Ça sent très fort le solvant.
- intent: C09.08.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: notes}
  examples: |
    - odeur indéterminée, [pas gaz](gas:no), reco
    - émanations âcres égouts
- intent: C09.08.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: report}
  examples: |
    - Une odeur mystérieuse intrigue les riverains
- intent: C09.08.00
  metadata: {departure: "4310", vital: false, signs: [], facts: ["doubt:smell"], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a une odeur bizarre, ça pique le nez, c'est [pas du gaz](gas:no), je sais pas d'où ça sort
- intent: C09.08.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - L'éolienne s'est emballée.
    - Ma batterie a gonflé.
    - incident technique à la centrale
- intent: C09.08.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - portique radioactivité déclenché déchetterie
    - barrières PN bloquées ouvertes
- intent: C09.08.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une vanne du barrage victime d'une avarie
- intent: C09.08.00
  metadata: {departure: "5570", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - la sirène de l'usine hurle depuis dix minutes, y a un problème technique apparemment
- intent: C10.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un des tenus s'est fait la belle
- intent: C10.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un détenu s'est évadé.
    - Le prisonnier a pris la fuite.
    - Le suspect est en cavale.
    - Ils se sont échappés de prison.
- intent: C10.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - évasion lors extraction, menotté
    - GAV en fuite, à pied
    - individu recherché aperçu, mandat d'arrêt
- intent: C10.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Évasion spectaculaire à la maison d'arrêt
    - Le malfaiteur a faussé compagnie à son escorte.
- intent: C10.01.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je viens de reconnaître le fugitif qu'ils montrent à la télé
    - un gars avec des menottes vient de sauter du fourgon, il court
- intent: C10.01.02
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - un patient al zaïmeur s'est enfui du service
    - une patiente hospitalisée sous contrainte a fuguer
- intent: C10.01.02
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Un patient a fui l'hôpital psychiatrique.
    - Mon père Alzheimer s'est sauvé.
    - Elle s'est échappée de l'unité fermée.
- intent: C10.01.02
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - fugue CHS, [H 34a](age) schizo, ss ttt
    - résidente démente sortie unité protégée
    - patient SDRE non réintégré
- intent: C10.01.02
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un homme interné d'office s'enfuit de l'établissement
    - Atteint de démence, il avait quitté l'établissement à l'insu du personnel.
- intent: C10.01.02
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est l'infirmière de psy, on a un monsieur qui a escaladé le grillage, il est en pyjama
    - mon frère est bipolaire, il s'est enfui de la clinique et on sait pas où il est
    - mon épouse a plus toute sa tête, elle s'est sauvée de l'accueil de jour
    - on avait un patient délirant aux urgences, il a filé avant de voir le psychiatre
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - ma fille de [sept ans](age) a dix paru
    - on retrouve plus mémé elle est sortie sans manteau
    - mon petit fils n'est pas à la sortie de l'école personne sait où il est
    - mon arrière grand père s'est volatilisé avec son déambulateur
    - j'ai perdu ma nièce dans la foule elle a un bonnet rose
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon petit garçon a disparu.
    - Nous ne trouvons plus notre fillette.
    - Sa grand-mère est introuvable.
    - enfant perdu
    - Elle a perdu son fils de [quatre ans](age).
    - disparition de personne âgée
    - Papy n'est pas revenu de sa promenade.
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - disparition [F 87a](age), dep 14h, canne, gilet bleu
    - enf 6a non rentré école
    - ado autiste non verbal introuvable
    - DISPARITION MINEUR [8 ANS](age)
    - adulte trisomique absent foyer, pas de tel
    - malvoyant 81a parti à pied, non revenu
    - fillette 5a perdue de vue fête foraine
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - personne ne l'a enlevé je pense, mais mon petit est introuvable
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Inquiétude après la disparition d'un octogénaire
    - Un garçonnet n'a plus été vu depuis la veille.
    - Une femme handicapée activement recherchée
    - Les recherches se poursuivent pour retrouver l'écolier.
- intent: C10.01.03
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - elle était à côté de moi, je me suis retournée et elle était plus là, elle a [trois ans](age), aidez-moi
    - mon beau-père a [nonante ans](age), il est parti chercher son pain ce matin et il est jamais revenu
    - mon fils petit, [cinq ans](age), je trouve pas, je cherche partout
    - on a compté les enfants en remontant dans le car et il nous en manque un
    - il jouait dans le jardin, le portillon est ouvert, ça fait vingt minutes qu'on l'appelle, il a [quatre ans](age)
    - c'est la maison de retraite, une résidente manque au dîner, on a fouillé partout
    - je trouve plus ma petite sœur, on jouait à cache-cache y a longtemps
    - heu on est au camping et notre gamin de [six ans](age) est parti aux sanitaires, ça fait une heure, on a tout retourné
    - ma maman est très âgée, son lit est vide, la porte était grande ouverte, elle a dû partir dans la nuit
    - je suis éducateur, un de nos résidents déficients est pas descendu de la navette, on sait pas où il est passé
    - bébé, enfin il marche, [deux ans](age), il est plus là, j'ai regardé partout, partout
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - ma mère ne réponds pas à la porte les volets sont fermés
    - le voisin donne plus signe de vie on a tambouriné
    - j'ai pas de nouvelles de mon oncle il ouvre pas sa porte
    - la locataire répond ni au téléphone ni à l'interphone
    - mamie ouvre pas et la radio marche [dans la maison](place:home)
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Ma voisine ne répond plus.
    - Il n'ouvre pas sa porte depuis trois jours.
    - Sa boîte aux lettres déborde, ses volets restent fermés.
    - personne ne répondant pas aux appels
    - Maman ne décroche plus [chez elle](place:home).
    - Je sonne et personne n'ouvre.
    - Grand-père reste injoignable [chez lui](place:home).
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - PNRPA, [F 84a](age), pavillon
    - pers ne rép pas, aide à [dom](place:home) devant porte, clé ds serrure
    - sans nouvelles dep 48h, vit seul, TV allumée
    - téléassistance déclenchée, pas de réponse contre-appel
    - portage repas : plateau de la veille intact, [RDC](floor)
    - PSR maison [plain-pied](floor), chien aboie
    - auxiliaire de vie : bénéficiaire n'ouvre pas, inhabituel
    - [H 68a](age) absent dialyse, injoignable, [dom](place:home) fermé
    - fille inquiète, mère muette au tel dep veille
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - je sais pas si elle est tombée, elle répond pas quand je sonne
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Sans nouvelles de leur voisine, ils donnent l'alerte
    - Les volets clos depuis quatre jours avaient alerté le voisinage.
    - Un septuagénaire ne s'était pas manifesté à son [domicile](place:home) depuis Noël.
- intent: C10.01.04
  metadata: {departure: "2370", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je suis l'infirmière, d'habitude il m'ouvre tout de suite et là rien, j'entends son portable sonner dedans
    - bah ça fait une semaine qu'on a pas vu le vieux monsieur d'en face, la lumière reste allumée jour et nuit
    - j'habite loin, j'appelle ma tante depuis hier, ça sonne dans le vide, c'est pas son genre, elle sort jamais
    - je suis le facteur, la dame a pas pris son courrier depuis lundi et j'ai beau frapper
    - mon collègue est pas venu bosser, je suis devant chez lui, sa voiture est là, il répond pas
    - alors je vous appelle parce que ma marraine, on se téléphone tous les soirs, et là ça fait deux soirs, rien, et la voisine dit que c'est tout fermé
    - on devait déjeuner chez papa, on est devant, on sonne, on crie, y a pas un bruit
    - la madame à côté, trois jours pas sortir, je frappe, pas réponse
    - son chat miaule derrière la porte depuis avant-hier et lui on l'entend plus
    - bah c'est mon locataire, il ouvre plus, il décroche plus, et son vélo a pas bougé depuis dix jours
    - le journal de trois jours est sur le paillasson, elle qui le lit tous les matins, et elle répond pas
    - je viens pour le ménage, la chaîne est mise de l'intérieur et j'appelle, j'appelle, rien
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - mon père répond pas il est [au neuvième](floor) étage la porte est fermée
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Le locataire [du sixième](floor) ne répond plus.
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - PNRPA [7e étage](floor), porte verrouillée
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], facts: ["above_8m"], place: home, attack: "no", style: notes}
  examples: |
    - [H 79a](age) ss réponse, appart 4e, accès balcon
    - pers ne répond pas R+5, odeur palier
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - L'occupante d'un logement [du dixième](floor) étage ne répondait plus aux appels.
- intent: C10.01.04
  metadata: {departure: "2380", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ma sœur habite [au huitième](floor), je tape depuis une demi-heure, elle ouvre pas et ses clés sont dedans
    - je suis gardienne, la dame [du cinquième](floor) on l'a pas vue depuis jeudi
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon copain a disparu depuis samedi personne l'a vu
    - ma sœur est introuvable depuis trois jours
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Mon mari n'est pas rentré.
    - Elle a disparu sans laisser de trace.
    - disparition inquiétante
    - Paul est porté disparu.
    - Sa femme n'est jamais arrivée.
    - Nous sommes sans nouvelles du randonneur.
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - [H 42a](age) parti jogging 8h, non rentré
    - retard inquiétant, tel sur messagerie, VL absent
    - étudiante introuvable dep sortie boîte
    - [H 55a](age) volatilisé, VL retrouvé vide
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Appel à témoins après la disparition d'une trentenaire
- intent: C10.01.05
  metadata: {departure: "2740", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ma coloc devait rentrer hier soir, son GSM est coupé, ses parents ont pas de nouvelles non plus
    - il a laissé ses papiers, son téléphone, et il est parti, ça fait deux jours
    - il est parti à la pêche à l'aube, il devait être là à midi, il est vingt-deux heures
    - ma femme a quitté son travail à cinq heures et depuis plus rien, c'est jamais arrivé
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - mon ado a fait une fougue cette nuit
    - ma belle fille mineure a encore fugué du foyer
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ma fille a fugué.
    - Il s'est enfui de chez ses parents.
    - Leur ado a fait le mur.
    - fugue de mineur
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - fugue foyer ASE, [F 15a](age), récidive
    - lycéen parti avec sac après dispute
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Deux collégiennes en fugue depuis mardi
- intent: C10.01.06
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on s'est engueulés pour le portable et mon fils de [seize ans](age) s'est tiré par la fenêtre
    - elle a laissé un mot, je pars vivre chez mon copain me cherchez pas, elle a [quatorze ans](age)
    - c'est le CPE, une interne a pris ses affaires et elle s'est fait la malle
    - il a vidé sa tirelire et il m'a écrit qu'il reviendrait plus à la maison, il a [quinze ans](age)
- intent: C10.01.07
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - on est perdu dans le maquis on a plus d'eau
    - je retrouve plus mon chemin dans la garrigue la nuit tombe
- intent: C10.01.07
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Nous sommes perdus dans la forêt.
    - Je me suis égaré en randonnée.
    - recherche de promeneur en forêt
    - Ils ont perdu le sentier.
- intent: C10.01.07
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - cueilleur champignons égaré, [indemne](injured:no), à géolocaliser
    - renfort cyno + drone demandé pr battue
    - 2 VTTistes perdus, nuit, [pas blessés](injured:no)
- intent: C10.01.07
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Vaste battue dans les marais pour retrouver un chasseur
    - Deux promeneuses égarées localisées grâce à leur téléphone
- intent: C10.01.07
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on tourne en rond dans les bois, il fait noir, on retrouve plus la voiture
    - y a du brouillard, je vois plus les balises, j'ai rien mais je sais pas où je suis
    - on a voulu couper par le bois et là on sait plus du tout, y a que des sapins, [personne est blessé](injured:no)
    - ici la gendarmerie, il nous faudrait du monde pour ratisser autour de l'étang
- intent: C10.01.08
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - une mamie perdue en robe de chambre au rond point
    - j'ai récupéré un petit garçon perdu au bord de la route
- intent: C10.01.08
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - J'ai trouvé un enfant seul [dans la rue](place:street).
    - Une vieille dame erre [sur la route](place:street).
    - Ce passant ne sait plus où il habite.
- intent: C10.01.08
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - PA désorientée [VP](place:street) en chaussons, [non blessée](injured:no)
    - enf 3a trouvé seul parc
    - découverte pers égarée arrêt bus
- intent: C10.01.08
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un bambin retrouvé déambulant seul [en pleine rue](place:street)
- intent: C10.01.08
  metadata: {departure: "2740", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - j'ai un papy avec moi [sur le trottoir](place:street), il cherche sa maison, il me parle d'une rue qui existe plus
    - y a une petite qui pleure [sur la plage](place:street), elle trouve plus ses parents
    - j'ai fait asseoir une dame [sur le banc](place:street), elle est [pas blessée](injured:no), mais elle sait ni son nom ni son adresse
    - y a un petit bout en couche qui marche tout seul [sur le trottoir](place:street), je vois pas d'adulte
- intent: C10.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a un cadavre tout décomposé dans la cabane
- intent: C10.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - découverte de cadavre
    - Ils ont découvert un corps sans vie.
    - Il y a un cadavre ici.
- intent: C10.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - découv. corps, décès ancien, cause inconnue
- intent: C10.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une dépouille découverte par un joggeur
    - Un corps momifié retrouvé dans un local désaffecté
- intent: C10.02.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - on débroussaillait et on est tombés sur un corps, ça doit faire des mois qu'il est là
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a découvert un crâne humain et des os
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - On a trouvé un cadavre ligoté.
    - mort suspecte
    - Ils ont déterré un [squelette](certain_death).
    - Un corps était caché dans le coffre.
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - corps calciné ds fossé, OPJ demandé
    - cadavre enroulé bâche, putréfié
    - restes humains ds valise
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Macabre découverte : un corps lesté repêché dans le canal
- intent: C10.02.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - mon chien a gratté et y a une main qui sort de la terre, c'est [un mort](victims)
    - y a un macchabée dans le congélateur du local qu'on vide
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - mon grand [père est décédé](said_dead) dans son sommeil il est tout raide et glacé
    - ma tante est morte de vieillesse [chez elle](place:home) hier il faut constater le décès
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - [Elle est morte](said_dead) [dans son lit](place:home) il y a plusieurs jours.
    - Nous l'avons trouvé [chez lui](place:home), [froid et raide](certain_death).
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - DCD [dom](place:home), rigidité + lividités, 94a
    - décès attendu soins palliatifs [dom](place:home), certificat
    - corps en [décomposition](certain_death) ds fauteuil, pas d'effraction
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un retraité retrouvé mort [chez lui](place:home) trois semaines après son décès
- intent: C10.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - maman s'est éteinte cette nuit [à la maison](place:home), elle était en fin de vie, on s'y attendait, qui je dois appeler
    - on est entrés avec le double, [il est mort](said_dead) depuis longtemps, y a des mouches
    - l'infirmière vient de passer [à la maison](place:home), papa est parti, c'était son cancer, il faut un médecin pour le papier
- intent: C10.03.01
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], place: street, attack: "no", style: bare}
  examples: |
    - Ma mallette a coulé dans le canal.
- intent: C10.03.01
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], place: street, attack: "no", style: notes}
  examples: |
    - moteur hors-bord tombé au fond du port, repêchage
- intent: C10.03.01
  metadata: {departure: "5550", vital: false, signs: [], facts: ["work_needed:retrieve"], place: street, attack: "no", style: speech}
  examples: |
    - ma remorque a glissé dans le lac, y a [personne dedans](trapped:no,stuck:no), faudrait la repêcher
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai perdu ma carte d'identité hier
    - mon alliance a glissé je la retrouve pas
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai perdu mon portefeuille.
    - Elle a égaré son passeport.
    - Il a oublié sa valise dans le train.
    - Je ne retrouve plus mes lunettes.
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - perte papiers + CB
    - tel perdu, pas de vol
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - on me l'a pas volé, mon sac, je l'ai perdu
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une violoniste égare son instrument
- intent: C10.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai paumé ma sacoche, je sais plus où je l'ai posée
    - j'ai laissé mon cartable dans le car et y a mon appareil dentaire dedans
- intent: C10.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai trouver un sac à main avec les papiers d'une dame
    - on a trouvé un trousseau de clés dans le sable
- intent: C10.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai trouvé un portefeuille.
    - Quelqu'un a laissé ses clés sur le banc.
    - objet trouvé
    - Elle a ramassé une bague.
- intent: C10.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - coffre-fort vide découvert ds fossé
    - smartphone trouvé, à restituer
- intent: C10.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un éboueur trouve une liasse de billets
- intent: C10.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai trouvé un porte-monnaie avec des sous et une carte vitale, je le porte où
    - y avait un permis de conduire par terre, je l'ai ramassé, vous le voulez
- intent: C10.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - il nous manque des mortiers d'artifice dans le dépôt
- intent: C10.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Des explosifs ont disparu.
    - Il manque des détonateurs.
    - Nous avons égaré une caisse de dynamite.
- intent: C10.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - inventaire carrière : 10kg explosif manquants
    - grenade non retrouvée après exercice
- intent: C10.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Des pains de plastic introuvables à la base
- intent: C10.04.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - l'obus qu'on avait signalé hier, il est plus là
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: asr}
  examples: |
    - j'ai remonté un eau bu à la pêche à l'aimant
    - les enfants ont ramené une grenade de la guerre
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: bare}
  examples: |
    - J'ai déterré un obus.
    - Ils ont trouvé une grenade.
    - munition de guerre découverte
    - Une vieille mine dépasse du sable.
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: notes}
  examples: |
    - obus 14-18 ds labour, déminage
    - bombe aviation mise au jour terrassement
    - UXO, périmètre à faire
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: pairs}
  examples: |
    - l'obus n'a pas explosé, on vient de le trouver
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: report}
  examples: |
    - Une bombe de 250 kilos découverte sur un chantier
    - Un agriculteur exhume un obus de mortier
- intent: C10.04.02
  metadata: {departure: "5520", vital: false, signs: [], place: unsaid, attack: "either", style: speech}
  examples: |
    - en bêchant j'ai tapé dans un truc rouillé avec des ailettes, ça ressemble à une bombe de la guerre
    - on vide le grenier de pépé et y a des grenades avec la goupille
    - mon détecteur a sonné et c'est une espèce de roquette toute rouillée, j'ai arrêté de creuser
    - avec la sécheresse y a des munitions qui apparaissent dans le lit de la rivière
- intent: C10.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai trouvé un paquet de poudre blanche de l'héroïne je crois
- intent: C10.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai trouvé de la drogue.
    - Elle a découvert un sachet de cocaïne.
    - ballots de cannabis échoués
- intent: C10.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - découverte stups gaine technique, 2kg résine
    - plantation cannabis découverte
- intent: C10.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Des kilos de cocaïne découverts sur une plage
- intent: C10.05.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a des savonnettes de shit planquées derrière mon compteur, c'est pas à moi
    - les gamins ont ramassé un pochon avec des cachets d'ecsta
- intent: C10.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - j'ai trouvé un revolver au bord de l'eau
- intent: C10.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai trouvé un pistolet.
    - Ils ont découvert des fusils au grenier.
    - cache d'armes
- intent: C10.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - arme de poing trouvée ds buisson, non manipulée
    - kalach + chargeurs découverts box
- intent: C10.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un arsenal mis au jour lors d'une succession
- intent: C10.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a un flingue dans la poubelle, j'y ai pas touché
    - en abattant une cloison on est tombés sur une mitraillette et des cartouches
- intent: C10.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a une voiture abandonnée avec les fils arrachés c'est une voiture volée
- intent: C10.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai retrouvé ma voiture volée.
    - Son scooter volé a réapparu.
    - découverte de véhicule volé
- intent: C10.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - VL signalé volé retrouvé parking, neiman cassé
    - utilitaire volé géolocalisé par traceur
- intent: C10.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le camping-car dérobé retrouvé dans un bois
- intent: C10.07.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - la moto qu'on m'a piquée le mois dernier, je suis devant, elle est garée là
- intent: C10.08.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - on a trouvé un vieux puits caché sous la dalle
- intent: C10.08.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Nous avons découvert un souterrain.
    - Il a déterré des pièces romaines.
    - découverte insolite
- intent: C10.08.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - vestiges archéo mis au jour
    - ballon-sonde trouvé ds pré
- intent: C10.08.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un sarcophage découvert sous la place
- intent: C10.08.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - j'ai trouvé une espèce de balise GPS collée sous un banc, je sais pas ce que c'est
- intent: C11.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - y a une à larme qui sonne en face
- intent: C11.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Une alarme sonne sans arrêt.
    - déclenchement de télésurveillance
    - L'alarme d'une voiture hurle.
- intent: C11.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - alarme technique, origine inconnue
    - RAMSES déclenchée agence
    - alarme température chambre froide
- intent: C11.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Une alarme intempestive réveille le bourg
- intent: C11.01.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - y a une sirène qui sonne quelque part depuis une heure, je sais pas ce que c'est
    - ici le centre de télésurveillance, on a une remontée d'alarme sans précision chez un client
- intent: C11.02.01
  metadata: {departure: "5540", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - faut sécuriser la dé zed sur le terrain de foot
- intent: C11.02.01
  metadata: {departure: "5540", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - sécurisation de la drop zone
    - L'hélicoptère a besoin d'une zone de poser.
    - Il faut éclairer le terrain pour l'hélico.
- intent: C11.02.01
  metadata: {departure: "5540", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - DZ stade pr Dragon, ETA 15min
    - protection DZ héliSMUR
- intent: C11.02.01
  metadata: {departure: "5540", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le parking a été dégagé pour l'atterrissage de l'hélicoptère.
- intent: C11.02.01
  metadata: {departure: "5540", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est le SAMU, on aurait besoin de vous pour baliser l'atterrissage de l'hélico
- intent: C11.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - demande d'escorte pour un transport de fonds
- intent: C11.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - escorte de convoi
    - Le ministre vient en visite demain.
    - Nous demandons une escorte.
- intent: C11.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - VO préfet, dispositif sécu à prévoir
    - convoi exceptionnel, accompagnement demandé
- intent: C11.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Sécurité renforcée pour la venue du président
- intent: C11.02.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est le cabinet, pour le passage du cortège officiel il nous faudrait une équipe
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - c'est pour savoir la farmacie de garde ce soir
    - est ce que les massifs sont ouverts aujourd'hui
    - je voudrais le numéro du commissariat s'il vous plaît
    - jusqu'à quelle heure on a le droit de tondre
    - vous recrutez en ce moment
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Quelle est la pharmacie de garde ?
    - Comment devient-on pompier volontaire ?
    - Où se trouve la caserne ?
    - Je voudrais un renseignement.
    - Les barbecues sont-ils autorisés ?
    - Quand passez-vous pour les calendriers ?
    - Pourquoi la sirène a-t-elle sonné ?
    - Le col est-il ouvert ?
    - Quel est le numéro de la gendarmerie ?
    - Combien coûte une intervention ?
    - Je cherche un dentiste de garde.
    - Quel temps est prévu en montagne ?
    - Le débroussaillage est-il obligatoire ?
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - dde rens. formation PSC1
    - dde attestation intervention pr assurance
    - souhaite n° médecin de garde
    - rens : hôpital de destination de son père
    - journaliste, dde infos
    - question réglementation brûlage déchets verts
    - horaires portes ouvertes CIS
    - dde copie rapport inter
    - rens. visite commission sécurité
    - cherche véto de garde
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - y a [pas de feu](fire:no), je demande juste si j'ai le droit d'en faire un
    - personne n'est malade, je veux juste le numéro de SOS Médecins
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Un habitant souhaitait connaître les horaires de la déchetterie.
- intent: C11.03.01
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - oui bonjour, c'est pas une urgence, je voulais savoir à quel âge on peut s'inscrire aux jeunes sapeurs-pompiers
    - vous avez emmené ma voisine ce matin, vous savez dans quel hôpital elle est
    - heu le bal du 14 juillet c'est à quelle heure
    - dites, est-ce qu'on a le droit de tirer un feu d'artifice pour un mariage
    - excusez-moi, pharmacie ouvert dimanche, c'est où
    - je suis maîtresse en CE1, on aimerait visiter la caserne
    - y a deux messieurs qui vendent des calendriers, c'est bien des gens de chez vous ?
    - bonjour, petite question, pour un stage de troisième chez vous faut écrire à qui
    - j'ai vu passer plein de camions, c'était juste pour savoir ce qui se passe
    - le défibrillateur de la commune il est où exactement, c'est pour mettre sur le plan
    - c'est quoi la différence entre le quinze et le dix-huit
    - est-ce que la baignade est surveillée en septembre
- intent: C11.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - qu'est ce que vous conseillez comme extincteur pour une cuisine
    - je sais pas vers qui me tourner pour mes démarches
    - vous pouvez m'orienter vers le bon service
- intent: C11.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - J'ai besoin d'un conseil.
    - Où faut-il poser un détecteur de fumée ?
    - À qui dois-je m'adresser ?
    - Que faire d'un extincteur périmé ?
    - Comment porter plainte ?
- intent: C11.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - conseil ramonage, orienté pro
    - cherche hébergement, orienté 115
    - conseil prévention, réorienté mairie
    - dde conduite à tenir si canicule
- intent: C11.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - L'appelante a été orientée vers les services sociaux.
- intent: C11.03.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - je sais pas si c'est vous qu'il faut appeler, c'est pour me débarrasser de vieilles fusées de bateau
    - ma mère vieillit, je voudrais lui mettre un bip, vous me conseillez quoi
    - mon détecteur fait un bip par minute, c'est la pile, comment on la change
    - je voudrais votre avis, pour stocker du bois contre la maison, c'est prudent ou pas
    - je viens d'arriver dans la région, pour trouver un médecin traitant on fait comment
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - allo c'est batman j'ai perdu ma batmobile ah ah ah
    - poisson d'avril on vous a bien eu
    - un numéro inconnu m'appelle cinquante fois par jour
    - prout prout les pompiers ils sentent des pieds
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - canular téléphonique
    - Quelqu'un m'appelle et raccroche sans cesse.
    - Je reçois des appels anonymes.
    - C'était une blague, ha ha !
    - Des gamins font des farces au téléphone.
    - Bande de bouffons !
    - On la harcèle en numéro masqué.
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - appel malveillant, rires, raccroche
    - insultes opérateur, 12e appel
    - canular enfants, même n° x5
    - appelant récurrent, propos obscènes, pas de motif
    - FAUSSE ALERTE volontaire
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - mon copain a dit qu'il y avait le feu mais c'était pour rigoler
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Il avait appelé les secours trois cents fois pour rien
    - Deux adolescents jugés pour des canulars au 18
- intent: C11.04.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - allô les pompiers, y a le feu dans mon slip, ha ha ha
    - pin-pon pin-pon, caca boudin, hi hi, raccroche raccroche
    - ouais je voudrais une quatre fromages et un camion rouge, mdr
    - vous êtes tous des gros nuls, allez vous faire voir
    - toutes les nuits ça sonne, je décroche et y a juste quelqu'un qui souffle
    - est-ce que votre frigo marche ? ben courez après
    - eh t'as une belle voix toi, tu m'envoies un pompier tout nu ?
    - allô, ici le père Noël, mon traîneau est en panne, ho ho ho, vas-y à toi Kevin
    - non je déconne, y a rien, c'était un pari avec les potes
    - y a un type qui me téléphone vingt fois par nuit pour dire des saletés
- intent: C11.05.01
  metadata: {departure: "2630", vital: false, signs: [], place: street, attack: "no", style: asr}
  examples: |
    - notre péniche est échoué elle prend l'eau
- intent: C11.05.01
  metadata: {departure: "2630", vital: false, signs: [], place: street, attack: "no", style: bare}
  examples: |
    - Notre voilier s'est échoué.
    - Le bateau coule.
    - Ils ont fait naufrage.
    - Une barque dérive avec deux pêcheurs.
- intent: C11.05.01
  metadata: {departure: "2630", vital: false, signs: [], place: street, attack: "no", style: notes}
  examples: |
    - vedette échouée banc de sable, 4 POB [indemnes](injured:no)
    - panne moteur en mer, dérive vers rochers
    - voie d'eau plaisancier, gilets capelés
- intent: C11.05.01
  metadata: {departure: "2630", vital: false, signs: [], place: street, attack: "no", style: report}
  examples: |
    - Un chalutier s'échoue à l'entrée du port
- intent: C11.05.01
  metadata: {departure: "2630", vital: false, signs: [], place: street, attack: "no", style: speech}
  examples: |
    - on est plantés dans la vase avec le bateau, la marée descend, [on a rien](injured:no)
    - le moteur du zodiac a calé et le courant nous pousse au large
- intent: C11.05.02
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: notes}
  examples: |
    - PL en panne sortie virage, balisage
- intent: C11.05.02
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: report}
  examples: |
    - Un bus en panne bloque le carrefour
- intent: C11.05.02
  metadata: {departure: "5540", vital: false, signs: [], facts: ["work_needed:mark"], place: street, attack: "no", style: speech}
  examples: |
    - je suis en rade au milieu du pont, sans warnings, les voitures me frôlent
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je suis en pane j'ai pas de roue de secours
    - ma camionnette veut plus avancer je suis garé sur le côté
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Ma voiture est en panne.
    - J'ai crevé.
    - Sa batterie est à plat.
    - Nous sommes tombés en panne d'essence.
    - Le moteur ne démarre plus.
    - Il me faut une dépanneuse.
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - VL en panne, garé, orienté assistance
    - VL embourbé, [0 blessé](victims,injured:no)
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - c'est pas un accident, juste une panne d'embrayage
    - mon pneu a explosé, je me suis garé, tout va bien
- intent: C11.05.02
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ma caisse a calé et elle repart pas, y a tous les voyants allumés
    - j'ai mis du sans-plomb à la place du diesel, je fais quoi
    - ça fait clic clic quand je tourne la clé, je suis sur le parking, vous auriez pas des câbles
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - je [suis bloqué](stuck) dans des toilettes publiques ça s'ouvre plus
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], place: unsaid, attack: "no", style: bare}
  examples: |
    - porte verrouillée
    - ouverture de porte
    - La voiture s'est verrouillée avec le bébé.
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - client [enfermé ds](stuck) magasin après fermeture
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ils ont fermé les grilles du cimetière et je suis [encore dedans](stuck)
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], place: home, attack: "no", style: asr}
  examples: |
    - la porte a claquer et j'ai laissé le four allumé
    - ma fille s'est enfermer à clé [dans sa chambre](place:home) elle a [trois ans](age) elle sait pas ouvrir
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: asr}
  examples: |
    - je [suis enfermé](stuck) dans ma cave la poignée est cassée
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], place: home, attack: "no", style: bare}
  examples: |
    - Mon bébé est seul derrière la porte claquée.
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - Elle [est enfermée](stuck) [dans sa salle de bains](place:home).
    - Je [suis coincé](stuck) sur mon balcon.
    - Mon fils s'[est enfermé](stuck) dans les toilettes.
    - Il ne [peut plus sortir](stuck) [de sa chambre](place:home).
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], place: home, attack: "no", style: notes}
  examples: |
    - ouv porte, enf 2a seul ds appart
    - porte claquée, casserole sur le feu
    - PA enfermée [chez elle](place:home), serrure bloquée, va bien
    - ODP, ttt insuline à l'intérieur
    - jumeaux 18 mois seuls, porte blindée claquée
    - enf enfermé sdb, loquet coincé, calme
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: pairs}
  examples: |
    - porte claquée, et mon [fils est à l'intérieur](stuck)
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], place: home, attack: "no", style: report}
  examples: |
    - Un bambin enferme sa mère sur le balcon
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: report}
  examples: |
    - Un étudiant passe la nuit [enfermé dans](stuck) sa salle d'eau
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], facts: ["stuck"], place: home, attack: "no", style: speech}
  examples: |
    - le verrou des WC est cassé, mamie est dedans depuis une heure, elle parle, elle va bien
    - mon gamin a tourné la clé et il sait pas la remettre, je suis sur le palier
    - la clenche m'est restée dans la main, je sais plus sortir de mon kot
    - porte fermée, clé dedans, bébé dedans, moi dehors
    - je suis [allée étendre le linge](address) et la baie vitrée s'est refermée, je suis sur la loggia, en chemise, il gèle
    - j'ai les clés dedans et une poêle sur la plaque, ça [fume pas](smoke:no) encore
- intent: C11.05.03
  metadata: {departure: "2390", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - ma mère est [chez elle](place:home), elle me parle, elle va bien, mais sa serrure tourne dans le vide et elle [peut plus sortir](stuck)
- intent: C11.05.03
  metadata: {departure: "5560", vital: false, signs: [], place: home, attack: "no", style: bare}
  examples: |
    - ouverture de porte, robinet resté ouvert
- intent: C11.05.03
  metadata: {departure: "5560", vital: false, signs: [], place: home, attack: "no", style: notes}
  examples: |
    - porte claquée, fer à repasser branché, logement vide
    - réquisition police pr ouverture appart
- intent: C11.05.03
  metadata: {departure: "5560", vital: false, signs: [], place: home, attack: "no", style: speech}
  examples: |
    - je suis à la porte de [chez moi](place:home) et le bain est en train de couler
- intent: C11.05.03
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["work_needed:none"], place: home, attack: "no", style: asr}
  examples: |
    - ma serrure est bloqué je peux pas rentrer [chez moi](place:home)
    - je suis à la rue la clé est restée sur la table
- intent: C11.05.03
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["work_needed:none"], place: home, attack: "no", style: bare}
  examples: |
    - Je me suis enfermé dehors.
    - J'ai laissé mes clés à l'intérieur.
    - Sa clé s'est cassée dans la serrure.
    - Elle n'arrive pas à ouvrir sa porte.
    - Nous sommes à la porte de [chez nous](place:home).
- intent: C11.05.03
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["work_needed:none"], place: home, attack: "no", style: notes}
  examples: |
    - porte claquée ss risque, orienté serrurier
    - clés oubliées [dom](place:home), [personne dedans](trapped:no,stuck:no)
- intent: C11.05.03
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["work_needed:none"], place: home, attack: "no", style: pairs}
  examples: |
    - porte claquée, mais [personne à l'intérieur](trapped:no,stuck:no) et rien sur le feu
- intent: C11.05.03
  metadata: {departure: "NONE", vital: false, signs: [], facts: ["work_needed:none"], place: home, attack: "no", style: speech}
  examples: |
    - ouais j'ai claqué ma porte comme un idiot, le serrurier demande quatre cents balles, vous pouvez pas venir vous
    - j'ai perdu mon badge et mes clés, je suis devant ma porte, non y a [personne dedans](trapped:no,stuck:no), rien d'allumé
    - le barillet est grippé, ça fait une heure que j'essaie de rentrer [chez moi](place:home)
- intent: C11.06.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: asr}
  examples: |
    - des stalactites de glace vont tomber [sur le trottoir](place:street)
- intent: C11.06.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: bare}
  examples: |
    - Un panneau menace de tomber.
- intent: C11.06.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: notes}
  examples: |
    - branche cassée suspendue au-dessus trottoir
- intent: C11.06.00
  metadata: {departure: "5510", vital: false, signs: [], facts: ["work_needed:secure"], place: street, attack: "no", style: speech}
  examples: |
    - y a une jardinière qui tient plus, [au troisième](floor), juste au-dessus des passants
- intent: C11.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Nous faisons un exercice d'évacuation demain.
- intent: C11.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - avis écobuage déclaré, pr info
    - hydrant indisponible, info service des eaux
- intent: C11.06.00
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - c'est la mairie, je vous préviens que la grand-[rue sera fermée](address) pour la brocante
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: asr}
  examples: |
    - allo allo
    - oui bonjour
    - excusez moi je me suis tromper de numéro
    - c'est une erreur des olé
    - merci au revoir bonne journée
    - ces pas la pizzeria
    - ok google appelle maman
    - dis siri mets un minuteur
    - votre correspondant n'est pas disponible laissez un message
    - pour continuer tapez un
    - prochain arrêt hôtel de ville
    - dans deux cents mètres tournez à droite
    - sous titrage réalisé par la communauté
    - euh euh hum
    - la la la la
    - ceci est un teste
    - un deux trois essai micro
    - tu as mis où la télé commande
    - on mange quoi ce soir
    - faut que je passe à la banque avant midi
    - je suis mort de fatigue je vais me coucher
    - j'étais morte de rire
    - ça tue ce morceau monte le son
    - je suis tombé sur votre numéro par hasard
    - il a un cœur d'or ce garçon
    - c'est la crise tout augmente
    - on a vu le feu d'artifice c'était magnifique
    - le temps vole c'est déjà vendredi
    - je me noie dans la paperasse
    - non non rien du tout tout le monde va bien
    - c'était dans ma poche pardon
    - merci pour votre travail vous êtes des héros
    - bisous à dimanche
    - ouais gros t'es où on t'attend
    - je capte mal je te rappelle
    - la maîtresse a dit qu'il faut un cahier
    - vingt trois quarante huit
    - bonjour je voudrais parler à monsieur durand
    - est ce que tu as arrosé les tomates
    - mon grand père s'était noyé avant la guerre je l'ai pas connu
    - il avait eu un accident y a vingt ans c'est oublié
    - j'ai pas besoin des secours
    - hello sorry wrong number
    - attends je cherche mes mots
    - on se fait un ciné demain
    - oui oui c'est ça tout à fait
    - non merci ça ira
    - il est quelle heure chez vous
    - je regarde le match avec les copains
    - elle est partie faire les courses elle revient
    - j'ai mis le poulet au four
    - on est bien arrivé il fait un temps superbe
    - c'est à tomber par terre ce dessert
    - je vous souhaite une bonne soirée
    - pardon mauvaise manipulation
    - on fait un essai de la ligne vous pouvez raccrocher
    - tu peux baisser un peu le chauffage
    - ce livre m'a bouleversé
    - il faut battre le fer tant qu'il est chaud
    - mes chaussures neuves me tuent
    - les feuilles tombent c'est l'automne
    - le cerf volant vole bien aujourd'hui
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: bare}
  examples: |
    - Bonjour.
    - Allô ?
    - Bonsoir madame.
    - Merci beaucoup.
    - Au revoir.
    - Je me suis trompé de numéro.
    - Excusez-moi, c'est une erreur.
    - Vous m'entendez ?
    - Qui est à l'appareil ?
    - Bonne année à tous !
    - Tout va bien.
    - Il ne s'est rien passé.
    - Il fait beau aujourd'hui.
    - J'aime le chocolat.
    - Elle apprend l'espagnol.
    - Nous partons en vacances demain.
    - Le train arrive à midi.
    - Tom joue de la guitare.
    - Marie a acheté une robe.
    - Mon frère habite à Lyon.
    - Le chat dort sur le canapé.
    - Ils ont repeint leur cuisine.
    - Ma voiture est bleue.
    - Ton café refroidit.
    - Les enfants sont à l'école.
    - Mon père lit le journal.
    - Je promène le chien.
    - Sa mère est infirmière.
    - Il rêve d'être pilote.
    - Le bébé fait la sieste.
    - Nous avons visité un château.
    - Ferme la fenêtre, s'il te plaît.
    - Elle prend le bus tous les matins.
    - Ce film était trop long.
    - La soupe manque de sel.
    - Mon mari fait la vaisselle.
    - Grand-mère tricote une écharpe.
    - J'ai rendez-vous chez le coiffeur.
    - Il se lave les mains.
    - Elle a les yeux verts.
    - Nos voisins sont charmants.
    - La rivière traverse le village.
    - Les abeilles font du miel.
    - Il pleut un peu.
    - Je vais à la piscine.
    - Nous avons pris l'ascenseur.
    - L'avion a atterri à l'heure.
    - Il coupe du pain.
    - Ma fille a eu son permis.
    - Je suis en pleine forme.
    - Elle respire la joie de vivre.
    - Tu as raison.
    - Je n'en sais rien.
    - C'est l'heure du dîner.
    - Le magasin ouvre à neuf heures.
    - Ils se sont mariés en juin.
    - Il travaille dans une usine.
    - J'adore marcher en montagne.
    - Son vélo est tout neuf.
    - La réunion est reportée.
    - Je meurs de faim.
    - On est morts de rire.
    - Elle meurt d'envie de venir.
    - Je m'ennuie à mourir.
    - Mon portable est mort.
    - Il est mort de honte.
    - C'est à mourir de rire.
    - La ville est morte le dimanche.
    - Ce boulot me tue.
    - Il lit pour tuer le temps.
    - Ce gâteau est une tuerie.
    - Je me tue à te le répéter.
    - Le ridicule ne tue pas.
    - Les hirondelles volent bas.
    - Elle vole de ses propres ailes.
    - Il ne l'a pas volé, ce succès.
    - Tu m'as volé mon cœur.
    - Elle lui a volé la vedette.
    - Nous volons vers Montréal.
    - Il est tombé amoureux.
    - La nuit tombe.
    - Ça tombe bien.
    - Je tombe des nues.
    - Noël tombe un jeudi.
    - Laisse tomber.
    - Le projet est tombé à l'eau.
    - Elle est tombée sur un vieil ami.
    - Il est tombé dans le panneau.
    - Les prix ont chuté.
    - Je suis noyé sous les dossiers.
    - Tu noies le poisson.
    - Elle se noie dans un verre d'eau.
    - Ils ont étouffé l'affaire.
    - Il étouffa un bâillement.
    - La modestie ne l'étouffe pas.
    - C'est la crise du logement.
    - Quelle crise de fou rire !
    - Il fait sa crise d'ado.
    - Elle a le cœur sur la main.
    - Je le sais par cœur.
    - Il m'a brisé le cœur.
    - J'ai eu un coup de cœur.
    - Il n'y a pas le feu.
    - Tu as du feu ?
    - Le feu est vert.
    - Elle a le feu sacré.
    - Le patron a donné son feu vert.
    - Faites cuire à feu doux.
    - Il pète le feu.
    - Je brûle d'impatience.
    - Ce fut le coup de foudre.
    - Les ventes ont explosé.
    - Cette chanson est une bombe.
    - Il a une mémoire d'éléphant.
    - J'ai un chat dans la gorge.
    - Tu me casses les pieds.
    - Ça coûte un bras.
    - La vue est à couper le souffle.
    - Il s'est coupé les cheveux.
    - Elle est pendue au téléphone.
    - Je croule sous le travail.
    - Nous avons perdu le match.
    - J'ai perdu trois kilos.
    - Mes doutes ont disparu.
    - Elle a une taille de guêpe.
    - Ses mots m'ont frappé.
    - Il a battu le record.
    - Personne n'est blessé.
    - Je n'ai mal nulle part.
    - Rien ne brûle.
    - Jeanne d'Arc est morte en 1431.
    - Il s'est cassé le bras étant petit.
    - essai de ligne
    - faux numéro
    - rien à signaler
    - oui
    - d'accord
    - un instant
    - s'il vous plaît
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: notes}
  examples: |
    - erreur de n°
    - appel de poche
    - RAS
    - test ligne 18 OK
    - essai mensuel ligne directe
    - raccroché immédiat
    - appel muet, contre-appel : erreur
    - bruits de fond, conversation, pas de détresse
    - enfant joue avec tel, parent s'excuse
    - fax
    - répondeur
    - remerciements équipage
    - FAUX NUMERO voulait taxi
    - fausse manip touche SOS
    - montre connectée, décl. involontaire, va bien
    - eCall par erreur au garage
    - démarchage commercial
    - test test
    - azerty
    - xxx
    - 0000
    - qsdfgh
    - ok
    - à compléter
    - pas de motif
    - doublon
    - vœux, sans objet
    - essai radio 5/5
    - relève de garde 19h
    - pause repas
    - musique d'attente
    - voulait le 3949
    - sans suite
    - annule, plus besoin
    - silence puis tonalité
    - technicien opérateur, vérif acheminement 112
    - ATCD AVP 2009, aucune demande ce jour
    - 0 feu 0 fumée 0 vict, erreur
    - poche, bruit de pas + autoradio
    - appel perso pr collègue
    - pas d'urgence, a composé par mégarde
    - nouveau tel, voulait tester
    - msg vocal publicitaire
    - friture, inaudible
    - maintenance logiciel ce soir
    - voulait le 118, renseignements
    - mauvais destinataire
    - commande fournitures bureau
    - RDV reporté jeudi
    - lettre de remerciement à transmettre
    - erreur, voulait joindre sa fille
    - appel involontaire pendant footing, va bien
    - test borne d'appel, concluant
    - conversation de bureau en fond
    - carte de vœux, remercie pr inter de mars
    - chants, ambiance festive, ne parle pas à l'opé
    - enfant babille
    - bonjour puis raccroche
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: pairs}
  examples: |
    - personne n'est tombé, je me suis trompé de touche
    - y a pas de feu, y a pas de fumée, y a rien
    - il n'est pas mort, il est mort de rire
    - elle ne s'étouffe pas, elle rigole
    - on ne m'a rien volé, tout est là
    - mon fils n'a pas disparu, il est à côté de moi
    - je croyais avoir perdu ma fille mais elle est rentrée
    - ça ne sent pas le gaz, tout est normal
    - il ne se noie pas, il fait la planche
    - j'ai pas fait de malaise, j'ai fait une mayonnaise
    - c'est pas une vraie bagarre, ils répètent une pièce
    - la cave a été inondée il y a dix ans, elle est sèche depuis
    - on a été cambriolés en 1998, plus jamais depuis
    - elle a eu un AVC en 2010 et elle a tout récupéré
    - je me suis brûlé quand j'étais gosse, ça se voit même plus
    - il est tombé d'accord avec moi
    - elle est tombée sur son répondeur
    - mon cœur balance entre les deux
    - mon cœur, tu peux mettre la table ?
    - j'ai le feu au rouge, attends je redémarre
    - le feu dans la cheminée est bien agréable
    - on a fait un carton à la kermesse
    - il a pris la porte, il a démissionné
    - j'ai sauté le petit déjeuner
    - elle a avalé ce roman en deux jours
    - il a écrasé les pommes de terre
    - je suis coincé en réunion
    - elle a perdu le fil de son histoire
    - le voisin n'est pas inconscient, il est juste très optimiste
    - il n'y a jamais eu d'accident ici
    - je n'ai pas mal à la poitrine, je n'ai rien
    - la fuite est réparée depuis l'an dernier
    - le nid de guêpes a été enlevé l'été passé, merci encore
    - c'était un coup de fil, pas un coup de feu
    - mon chien est revenu, tout est arrangé
    - il a volé en montgolfière pour ses cinquante ans
    - j'ai tué un moustique
    - ma plante verte est morte
    - mon stylo est tombé
    - on a noyé le pastis
    - elle fait des légumes à l'étouffée
    - le petit a fait une crise pour un bonbon, c'est fini
    - c'est un accident de parcours, il redoublera
    - je suis blessé dans mon orgueil
    - ça m'a scié, cette nouvelle
    - elle n'a pas fugué, elle dort dans sa chambre
    - l'ascenseur n'est pas en panne, il marche très bien
    - c'est pas un serpent, c'était le tuyau d'arrosage, pardon
    - ma voiture n'a pas été volée, j'avais oublié où je l'avais garée
    - ma voisine a fini par ouvrir, elle va très bien
    - y a pas d'inondation chez nous, tout est sec
    - le courant est revenu, c'est bon
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: report}
  examples: |
    - Le conseil municipal a voté le budget.
    - La fête du village a attiré un public nombreux
    - Une nouvelle boulangerie ouvre ses portes
    - Les pompiers ont fêté la Sainte-Barbe
    - Le club local se qualifie pour la finale
    - La Bourse s'effondre à l'ouverture
    - Flambée des prix de l'immobilier
    - Séisme politique après les élections
    - Une avalanche de récompenses pour le film
    - Le ministre sous le feu des critiques
    - Le chanteur enflamme le Zénith
    - Crise de vocations chez les enseignants
    - Le chômage en chute libre
    - L'attaquant fusille le gardien à la dernière minute
    - Naufrage des Bleus en seconde période
    - Le centre-ville se meurt, selon les commerçants
    - Un record vole en éclats
    - Les PME étouffées par les charges
    - Explosion du nombre de touristes cet été
    - Un marché de Noël au cœur de la cité
    - Tempête dans un verre d'eau à la mairie
    - Le standard inondé de messages de soutien
    - Hémorragie d'adhérents dans les partis
    - Le grand incendie de Rennes date de 1720.
    - La commune commémore la crue de 1910
    - Il y a cent ans, le théâtre partait en fumée
    - La caserne a reçu un camion neuf.
    - Les vendanges commenceront début septembre.
    - L'exposition se tient jusqu'au 12 mars.
    - La doyenne souffle ses cent bougies
    - Aucun incident n'a été signalé pendant le week-end.
    - Le rapport a été adopté à l'unanimité.
    - L'entreprise recrute trente salariés.
    - Les travaux de la médiathèque sont terminés.
    - L'auteur dédicacera son polar samedi.
    - Bras de fer autour de la réforme
    - Le projet de loi a été enterré.
    - Un tir groupé de médailles pour les nageurs
- intent: no_incident
  metadata: {departure: "NONE", vital: false, signs: [], place: unsaid, attack: "no", style: speech}
  examples: |
    - ah pardon, c'est pas le garage ? je me suis trompée, désolée
    - allô Josiane ? c'est toi ? ah non, mince
    - oh là là c'est les pompiers, excusez-moi, j'ai appuyé sans faire exprès
    - c'est mon petit qui a pris le téléphone, y a rien du tout, pardon
    - oui bonjour je voudrais réserver une table pour quatre
    - bonjour c'est pour décaler mon rendez-vous de mardi avec le conseiller
    - je voulais juste vous dire merci pour l'autre jour, vous avez été formidables
    - mon mari est rentré de l'hôpital, il va très bien, je tenais à remercier l'équipe
    - un deux, un deux, vous me recevez ? c'est un essai
    - c'est le gardien, on teste le téléphone rouge comme tous les lundis
    - et donc je lui dis, tu vas pas mettre ça pour le mariage, et elle me dit bah si
    - passe-moi le sel, non l'autre, merci, et toi t'as fini tes devoirs
    - deux baguettes pas trop cuites et un pain au chocolat, je paye par carte
    - attends mon téléphone appelle quelqu'un, c'est quoi ce truc, comment on raccroche
    - vas-y tire, tire, mais fais la passe, oh but !
    - tourne à gauche après le feu, voilà, gare-toi là
    - heu oui, bonjour, alors voilà, heu, attendez
    - allô, allô, y a quelqu'un, j'entends rien
    - oui bonsoir monsieur, excusez-moi de vous déranger
    - bonjour, je suis bien chez les pompiers ?
    - ne quittez pas, je vous passe ma femme
    - coucou papa, c'est moi, tu rentres quand
    - moi j'ai un camion de pompier et j'ai quatre ans
    - pardon, pas bon numéro, je veux appeler mon cousin
    - désolé, moi pas parler bien, erreur, tout ça va
    - oufti, je me suis trompé, c'est mon GSM qui a sonné tout seul
    - adieu, c'est mon natel qui s'est déverrouillé dans le sac, tout de bon
    - non peut-être, on se voit tantôt pour le souper alors
    - y a pas le feu au lac, on ira demain
    - bonjour, je vous appelle au sujet de votre compte formation
    - c'est le livreur, je suis en bas avec votre colis
    - bon ben joyeux Noël à vous qui travaillez ce soir, hein
    - je suis crevée, cette journée m'a achevée, je vais me faire une tisane
    - ma mère va me tuer quand elle verra mon bulletin
    - il nous a tués avec ses blagues, j'en pouvais plus
    - j'ai failli avoir une crise cardiaque en voyant la facture, ha ha
    - ma tête va exploser avec toutes ces révisions
    - hier au concert ils ont mis le feu, c'était dingue
    - on s'est fait massacrer quatre à zéro, l'arbitre nous a volés
    - huit euros le café, c'est du vol, franchement
    - elle m'étouffe ma belle-mère, toujours à donner son avis
    - on est sous l'eau au bureau, je te rappelle la semaine prochaine
    - je suis tombé de haut quand j'ai appris qu'il déménageait
    - les bras m'en tombent, il a eu son bac
    - ça me fend le cœur de vendre la maison
    - entre ces deux-là le torchon brûle, ils se font la tête
    - il se saigne aux quatre veines pour les études de ses filles
    - ce mec c'est un tueur en maths
    - j'ai explosé mon forfait ce mois-ci
    - dans mon jeu je me suis fait tuer par le boss trois fois
    - dans la série l'immeuble brûle et le héros saute, regarde-la c'est génial
    - j'ai rêvé que je me noyais, c'est marrant les rêves
    - ma grange avait brûlé en soixante-seize, c'est vieux tout ça, on a reconstruit
    - j'ai fait un infarctus y a quinze ans mais là je me porte comme un charme
    - non non y a pas d'accident, y a pas de blessé, j'ai juste mal raccroché
    - finalement c'est bon, c'était rien, vous dérangez pas
    - la pile est morte, faut que j'en rachète
    - on crève de chaud, tu veux une glace ?
    - je me suis pris la tête avec ce meuble en kit, mais il est monté
    - tu vas où cet été ? nous on hésite entre la Bretagne et l'Ardèche
    - alors tu mets la farine, les œufs, et tu bats bien fort
    - je voulais voir si ça marchait sans carte SIM, ben ça marche
    - ah c'est pas la sécu ? on m'a donné ce numéro
    - chéri t'as pensé à sortir le linge
    - bon, bah, voilà quoi, c'est tout
    - mon fils a eu une promotion, je suis drôlement fière
    - oui alors j'habite au [douze rue des Lilas](address)
    - je m'appelle madame Martin
    - il est trop mignon ton chien, il a quel âge
    - dépêche-toi, vite, on va rater le début
    - c'est une catastrophe ma coupe de cheveux
    - au secours, qu'est-ce qu'il chante faux celui-là
    - oui alors non, en fait je cherchais à joindre ma banque, c'est pas vous du coup
    - tu sais pas la dernière, Sandrine change de boulot, si si je te jure
    - on était au marché, on a pris des fraises, elles étaient pas données
    - je te laisse, j'arrive à la caisse, ouais, ouais, à toute
    - ma femme est dans la cuisine, elle prépare une tarte, je vous l'appelle ?
    - mon père a quatre-vingts ans aujourd'hui, on lui fait une surprise
    - le petit dort bien, il mange bien, il pousse comme un champignon
    - j'étais sur l'autoroute, ça roulait tout seul, on est arrivés en avance
    - je suis par terre de rire, arrête
    - ce prof est mortel, on s'endort tous
    - il m'a fusillée du regard, t'aurais vu ça
    - j'ai pris une claque en voyant ce spectacle
    - elle s'est jetée à l'eau, elle lui a demandé de sortir avec elle
    - je me tire une balle dans le pied si j'accepte ce contrat
    - on a eu chaud, on a failli rater l'avion
    - c'était l'hécatombe au partiel, personne a la moyenne
    - je souffle un peu, les enfants sont chez leur mamie
    - excusez, je nettoyais l'écran et ça a composé
    - voilà voilà, bon courage à vous, bonne garde
    - hein ? quoi ? comment ? répétez
    - oh pardon madame, j'ai voulu faire le dix-huit de l'interphone
    - et là il me sort qu'il a oublié mon anniversaire, je l'aurais étranglé, enfin bref on a bien ri
    - mets ton manteau, on y va, non pas celui-là, le rouge
    - c'est pour vous dire que les gâteaux c'était de notre part
    - j'ai une faim de loup, je pourrais tuer pour une raclette
    - mon ordi a rendu l'âme, tu me prêtes le tien
    - quand j'étais jeune je suis tombé d'un cerisier, ah c'est loin tout ça
    - non, personne saigne, personne a mal, c'est le téléphone qui a buggé
    - ça vole pas haut leurs débats à la télé
    - on a pendu la crémaillère samedi, c'était sympa
    - je suis au cœur du sujet, laisse-moi finir
    - il fait feu de tout bois pour vendre ses billets de tombola
    - le bureau est en pleine crise depuis que la machine à café est partie
    - t'inquiète, il noie son chagrin dans le chocolat
    - maman regarde, j'ai dessiné un dragon
    - allô, le secrétariat du collège ? c'est pour la cantine
