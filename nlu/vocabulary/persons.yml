# The words that give each fact about a person. nlu/README.md explains the syntax.

conscious:
  "yes":
    - conscient~
    - (a|ayant) [toute] sa connaissance
  "no":
    - inconscient~
    - (inanimé~|aréactif|aréactive|inerte|comateux|comateuse|coma|évanoui~)
    - sans (connaissance|réaction|vie)
    - (aucune|pas de|plus de) (réaction|réponse aux stimuli)
    - plus conscient~
    - (perd|perdu|perte de|perte d) (connaissance|conscience)
    - (réagit|réagissent) <not>
    - (se|s) (réveille|réveillent) <not>
    - (arrive|arrivons|arrivent) <not> à (le|la|l|les) réveiller
    - impossible (de|à) [le|la] réveiller
    - (tombé~|est) dans les (pommes|vapes)
    - bouge <not> ... (répond|parle) <not>
    - (dort|endormi~) ... (arrive|peux) <not> [à] (le|la) (lever|réveiller)
    - (répond|parle) <not> ... bouge <not>
    - (par terre|au sol|effondré~|écroulé~|secoue|étendu~|allongé~) ... répond <not>
    - répond <not> quand (je|on) (lui parle|le secoue|la secoue)
  asks:
    - (il|elle) [vous] (répond|réagit)
    - (il|elle) vous (parle|entend)
    - (répond|réagit)-t-(il|elle)
    - (il|elle) se réveille
  suggests:
    - (il|elle) [me|nous] parle
    - (me|nous|vous) (parle|répond)
    - (parle|répond) (normalement|bien|aux questions)
    - parle-t-(il|elle)
    - (il|elle) (crie|hurle|pleure|se plaint)
    - (repris|reprend|reprise de) (connaissance|conscience|ses esprits)
    - revenu~ à (lui|elle)
    - (est|bien) (réveillé~|éveillé~)
    - (enfin|finalement|maintenant) [non|si] (il|elle) bouge
  ignore:
    - bouge <not> (son|sa|ses|le|la|les) <limb>
    - perte de connaissance (initiale|brève)
    - (brève|courte) perte de connaissance
    - (brièvement|un instant) (perdu connaissance|évanoui~|inconscient~)
    - perdu connaissance (quelques|un instant|N secondes)
    - (chauffard|conducteur|un|des|quel) inconscient~ (qui|roule)
    - (me|nous|vous) répond <not> (au téléphone|à la porte)

breathing:
  "yes":
    - (respire|respirent|ventile)
    # "respire, pas de saignement"
    - respire pas (de|d) (saignement~|sang|douleur~|plaie~|blessure~|traumatisme|hémorragie|perte)
    - (reprend|repris) sa respiration
    - (recommence|remet|remis~) à respirer
  "no":
    - (respire|respirent|ventile) <not>
    - (arrêté|cessé|arrête) de respirer
    - (pas|plus|absence|arrêt) de [la] (respiration|ventilation spontanée)
    - (aucune|sans) respiration
    - (aucun|pas de) souffle
    - arrêt respiratoire
    - (ventre|poitrine|thorax) [se] (soulève|bouge) <not>
    - (sens|vois|entends) <not> (respirer|sa respiration|son souffle)
    - <not> l'air de respirer
    - (crois|pense|dirait|impression) pas qu (il|elle) respire
  ignore:
    - (respire|ventile) [très|super|de plus en plus] (mal|difficilement|bizarrement|bizarre|à peine|fort|vite|bruyamment|faiblement|comme|par|avec)
    - (respire|ventile) <not> [très] (bien|normalement|comme|correctement|beaucoup)
    - respire plus (vite|fort|facilement|calmement|lentement|difficilement)
    - (je|on) respire <not>
    - respire (de la|la|les|des|du) (fumée~|gaz|vapeur~)
    - arrête pas de respirer

normal_breathing:
  "yes":
    - (respire|ventile) [très] (bien|normalement|correctement|calmement|régulièrement)
    - respire-t-(il|elle) (bien|normalement)
    - (respiration|ventilation) [est] (normale|régulière|ok)
  "no":
    - (respire|ventile) <not> [très] (bien|normalement|correctement|comme)
    - respire [très] (bizarrement|bizarre|à peine|de temps en temps|par à-coups|comme un poisson)
    - respiration [est] (anormale|bizarre|irrégulière)

cardiac_arrest:
  "yes":
    - arrêt~ (cardiaque|cardio|du cœur|circulatoire)
    - (pas|plus|absence) de pouls
    - (aucun|sans|0) pouls
    - (sens|trouve) <not> (son|de|le) pouls
    - cœur (bat|battait) <not>
    - cœur (s'est|est) arrêté
    - (respiration|ventilation) agonique
    - (gasp~|gaspe)
  suggests:
    - massage~ cardiaque~
    - bouche-à-bouche
    - (crois|dirait|pense|l'impression) (qu (il|elle)|que (mon|ma|le|la) <someone>) est (mort~|en train de mourir)
    - réanimation (en cours|cardio)
  ignore:
    - cœur bat <not> [très] (normalement|régulièrement|bien|vite|comme)

gasping:
  "yes":
    - (râle|râles|happe l'air|ronfle|ronflement~|gargouille|gargouillis|gargouillement~|hoquets|grogne|grognement~)
    - (drôle~ de|espèce de) (bruit~|respiration)
    - bruit~ (bizarre~|de gorge|rauque~|étrange~)
    - comme un poisson

breathing_distress:
  "yes":
    - détresse respiratoire
    - (du mal|de mal|peine|difficulté~|beaucoup de mal) (à|pour) respirer
    - (difficulté~|gêne) respiratoire~
    - (arrive|peut|peux|parvient) (<not>|presque plus) [à] respirer
    - respire [très|de plus en plus] (mal|difficilement|à peine)
    - (suffoque|cyanosé~|cyanose|asphyxie)
    - (arrive|peut|peux) <not> [à] (finir|terminer) (ses|mes) phrases
    - (il|elle) (est|devient) [tout~] (bleu~|violet|violette)
    - (cherche|manque) (son air|d'air|de l'air)
    - lèvres [sont] [toutes] (bleues|violettes)
    - œdème (aigu|de quincke)
  ignore:
    - (légère|petite) gêne respiratoire
    - un peu (de|du) mal à respirer

saturation:
  number:
    - (spo N|sat|sao N|saturation|désat|désature) [est] [à|de] N

choking:
  suggests:
    - (il|elle|bébé|enfant|fils|fille|mari|femme|mère|père) s'étouffe
    - en train de s'étouffer
    - obstruction (totale|complète)

severe_bleeding:
  "yes":
    - hémorragie
    - (saigne|saignent) [très] (beaucoup|énormément|abondamment|fort|à flots|de partout)
    - saignement~ [très] (abondant~|important~|massif~)
    - (perd|perdu|perds) (beaucoup|énormément|plein|tout) (de|son) sang
    - sang (coule|gicle) (abondamment|à flots|beaucoup)
    - (pisse le sang|mare de sang|sang gicle|se vide de son sang)
    - (arrête|arrive) pas (de saigner|à arrêter le (sang|saignement))
  "no":
    - saigne (pas beaucoup|un peu|un petit peu|peu|légèrement|presque plus|plus)
    - saignement~ [est] (léger~|arrêté|stoppé|contrôlé|minime)
  ignore:
    - saigne plus (fort|que|en plus)
    - hémorragie cérébrale

bleeding:
  "yes": [saigne, saignent, saignement~, ensanglanté~, en sang, (du|de) sang, plaie~, entaille~]
  ignore: [(prise|analyse~|bilan) de sang]

chest_pain:
  "yes":
    - (douleur~|oppression|gêne) (thoracique~|rétrosternale~)
    - (mal|douleur~|oppression|serrement|barre|poids|étau|pression) [très] [forte|intense|violente|vive] (à|dans|sur|au|au niveau de|au niveau du|en pleine) [la|le|sa|ma] <chest>
    - (serre|oppresse|écrase|comprime) [dans] (la|le) <chest>
    - (crise cardiaque|infarctus)

stroke:
  "yes":
    - (avc|hémiplégie|hémiplégique|aphasie|aphasique|dysarthrie|attaque cérébrale|accident vasculaire)
    - paralysie faciale
    - (bras|jambe) [droit~|gauche] [qui] (retombe|paralysé~|sans force)
    - (peut|arrive) plus [à] (bouger|lever) (son|le|sa|la) côté
    - (bouche|visage|lèvre) [est|qui] [tout~] (de travers|déformé~|tordu~|dévié~|paralysé~|tombe|affaissé~)
    - paralysé~ (d'un|du) (côté|bras)

weapon_wound:
  "yes":
    - (poignardé~|égorgé~)
    - (reçu|pris|donné|mis|blessé~ (de|d|par|à)) [un|des|N|plusieurs] coup~ de (couteau|machette|hache|poignard|cutter)
    - (plaie~|blessé~|blessure~|touché~) par (balle~|arme)
    - (pris|reçu) (une|N|des|plusieurs) balle~ (dans|en|au|à)
  ignore:
    - comme (un|des) coup~ de (poignard|couteau)

hanging:
  "yes": [pendaison, (s'est|est|trouvé~|retrouvé~|découvert~|homme|femme|personne) pendu~]
  ignore: [pendu~ au téléphone]

drowning:
  "yes": [noyade, se (noie|noient), (s'est|en train de se) (noyé~|noyer)]
  ignore: [(se|me) noie dans (un verre|le travail|l'alcool)]

severe_burn:
  "yes":
    - brûlure~ [très] (grave~|étendue~|profonde~|sévère~)
    - (gravement|grièvement|grand~) brûlé~
    - brûlé~ (grave~|gravement|grièvement)
    - 3e degré

burn:
  "yes": [brûlure~, (s'est|me suis|est) (brûlé~|ébouillanté~), ébouillanté~, brûlé~ (au|aux|à la main|par)]
  ignore: [brûlure~ (d'estomac|urinaire~|en urinant|mictionnelle~|gastrique~|dans la poitrine)]

small_burn:
  suggests:
    - (petite~|légère~) (brûlure~|cloque~)
    - brûlure~ ... (légère~|superficielle~|minime~)
    - (légèrement|un peu) brûlé~
    - (brûlure~|brûlé~) ... (doigt|pouce|index|langue)
    - 1er degré
    - (pièce de (monnaie|N euros)|simple rougeur|juste (rouge|une rougeur))

electrocution:
  "yes":
    - (électrocuté~|électrisé~|électrocution|électrisation)
    - (frappé~|touché~) par la foudre ... (homme|femme|personne)

spine_injury:
  suggests:
    - (chute|tombé~|plongeon|plongé|plaquage) ... (sent|sens) <not> (ses|mes) (jambes|bras|membres)
    - (lésion|traumatisme|trauma|fracture) [du|de la] (rachis|colonne)

crushed:
  "yes":
    - <limb> [est|sont] (écrasé~|broyé~|happé~)
    - écrasement [de|du|de la|des] (<limb>|thorax|tronc|bassin)

severed_limb:
  "yes":
    - <limb> [est|sont|a été] (sectionné~|arraché~|amputé~|tranché~|coupé~ net)
    - (sectionné|arraché|tranché) (<the>|N) <limb>
    - (section|amputation) (<of>|d'un|de N) <limb>

buried:
  "yes": [enseveli~, ensevelissement, sous les (décombres|gravats)]

overdose:
  "yes":
    - (overdose|surdose|intoxication médicamenteuse)
    - (avalé|pris|ingéré) (toute|toutes) (sa|la|ses|les|une) (boîte~|plaquette~)
    - (avalé|ingéré) (tous ses|plein de|une boîte de|des boîtes de) <pills>

imminent_birth:
  "yes":
    - accouchement (imminent|en cours|inopiné)
    - (en train d'accoucher|elle accouche|j'accouche|(envie|besoin) de pousser|vient d'accoucher)
    - (bébé|tête) (arrive|sort|est en train de sortir)

about_to_jump:
  "yes":
    - (veut|va|menace de|prêt~ à) (sauter|se jeter) (du|de la|par la|dans le|d'un|de son) (pont|toit|fenêtre|balcon|vide|N|immeuble|viaduc)
    - menace de (sauter|défenestration|se défenestrer)

other_distress:
  suggests:
    - (gorge|langue|cou) [qui|a|est] [tout~] (gonfle|gonflé~|enfle|enflé~)
    - (anaphylaxie|anaphylactique|état de choc hémorragique|purpura)
    # Even once breathing has come back.
    - respirait <not>
  ignore:
    - respirait <not> [très] bien

convulsing:
  suggests: [(il|elle|qui|bébé|enfant) convulse, en train de convulser, convulsions en cours, état de mal]

trapped:
  "yes":
    - incarcéré~
    - incarcération
    - désincarcération
    - désincarcérer
    - prisonnier~ (des flammes|du véhicule|de la voiture)
  "no":
    - tout le monde est (sorti|dehors|évacué)
    - (tous|toutes|occupants|habitants|conducteur|on est) [sont|est] (sorti~|dehors|évacué~)
    - personne [n'est resté] (dedans|à l'intérieur)
  ignore: [(une|N|la|cette) personne (dedans|à l'intérieur)]

stuck:
  "yes":
    - (<someone>|conducteur|conductrice|passager~|passagère|chauffeur|victime~|blessé~|N) [encore] (coincé~|bloqué~|piégé~|enfermé~|prisonnier~)
    - (est|sont|suis|sommes|reste|restent) [encore] (coincé~|bloqué~|piégé~|enfermé~|prisonnier~)
    - (<someone>|il|elle|ils) (est|sont) [peut-être] (dedans|à l'intérieur)
    - (quelqu'un|personne~|gens) ... (dort|dorment) (dedans|à l'intérieur)
    - (peut|peux|peuvent|pouvons) <not> (descendre|redescendre) ... (flammes|fumée|feu)
    - (coincé~|piégé~|enfermé~) (dedans|à l'intérieur|dans|sous)
    - (resté~|encore) (dedans|à l'intérieur|là-haut|à l'étage)
    - (une|N|des|plusieurs) <someone> (dedans|à l'intérieur)
    - (peut|peux|peuvent|pouvons|arrive|arrivent) <not> [à] sortir
  "no":
    - (cabine|ascenseur) [est] vide
    - personne (dedans|à l'intérieur)
  ignore:
    - (route|chaussée|voie~|circulation|rue|porte~|portière~|dos|voiture|camion|véhicule) (est|sont|reste) (bloqué~|coincé~)
    - (bloqué~|coincé~|enfermé~) (dehors|sur le palier|dans (le|les) (bouchon~|embouteillage~))
    - (je|on) (suis|est) (bloqué~|coincé~|enfermé~) (dehors|derrière|sur le palier)

collapsed:
  suggests:
    - (s'est|vient de s) (effondré~|écroulé~|affaissé~|effondrer|écrouler)
    - (s'effondre|s'écroule|tombé~ (raide|d'un coup|comme une masse))

silent:
  suggests:
    - (il|elle) (parle|répond|bouge) <not>
  ignore:
    - bouge <not> (son|sa|ses|le|la|les) <limb>
    - parle pas [bien] (français|la langue|anglais)
    - répond <not> (au|aux|à (la porte|mes|nos))

said_dead:
  suggests:
    - (il|elle|<someone>) est (mort~|décédé~)
  ignore:
    - (il|elle|<someone>) est mort~ (de|d)

drowsy:
  "yes":
    - (somnolent~|somnolence|obnubilé~|léthargique|semi-conscient~|à moitié (conscient~|inconscient~|dans les vapes))
    - (trouble~|altération) de [la] (conscience|vigilance)
    - (difficile|du mal) à [le|la] réveiller

on_ground:
  "yes":
    - (peut|peux|arrive|parvient) <not> [à] (se|me|le|la) (relever|lever)
    - (incapable|impossible) de (se|le|la) relever
    - (se|me) relève <not>
    - (est|suis|reste|resté~|encore|trouvé~|retrouvé~|allongé~) (par terre|à terre|au sol)
    - (relevage|(aide|aider) (à|pour) (le|la|me) relever)
  "no": [(s'est|me suis|est|l'a|l'ai) (relevé~|remis~ debout), (il|elle) (est debout|marche)]

certain_death:
  "yes":
    - (rigidité~|raideur|lividité~) cadavérique~
    - (froid~ [et] raide|raide [et] froid~|décomposition|putréfaction|décapité~|squelette|ossements)

carbon_monoxide:
  "yes":
    - monoxyde
    - (intoxication|intoxiqué~|détecteur|alarme|suspicion|exposition|émanation~) [au|de|du] co

injured:
  "yes": [blessé~, victime~, blessure~, intoxiqué~, incommodé~]
  "no":
    - (indemne~|(dégâts|purement|accident) matériel~|que de la tôle|tôle froissée)
    - personne [n'est|n'a été|de] (blessé|touché)
    - (personne|on|je|il|elle) (n'a|n'ai) rien
    - tout le monde va bien
  suggests:
    - (blessé~|blessure~) (grave~|apparente~|visible~)
    - autre~ (blessé~|victime~)
    - (a|ai) [très|un peu] mal (au|à la|aux)
  ignore:
    - victime~ (d'un|d'une|de|du|d)
    - (chien|chat|animal|oiseau|cheval|chevreuil|sanglier|biche|cygne|vache|renard|cerf|rapace|buse) [est] [gravement] blessé~
    - (il|elle) (n'a) rien (dit|mangé|pris|vu|bu|compris)

victims:
  adds_up: yes
  number:
    - N [autres] [personnes] <hurt>
    - N personnes (touchées|inconscientes|à terre|au sol|malades|incommodées)
  1:
    - (un|une) [seul~] [personne] <hurt>
  10:
    - dizaine (de|d) [personnes] <hurt>
    - (nombreux|nombreuses) <hurt>
  12:
    - douzaine (de|d) [personnes] <hurt>
  15:
    - quinzaine (de|d) [personnes] <hurt>
  20:
    - (vingtaine|dizaines) (de|d) [personnes] <hurt>
  30:
    - trentaine (de|d) [personnes] <hurt>
  40:
    - quarantaine (de|d) [personnes] <hurt>
  50:
    - cinquantaine (de|d) [personnes] <hurt>
  100:
    - centaine~ (de|d) [personnes] <hurt>
  ignore:
    - dont (N|un|une) [personne~] <hurt>

several_victims:
  suggests:
    - (plusieurs|des|plein de|beaucoup de) [personnes] (blessés|blessées|victimes|morts|intoxiqués|intoxiquées|incommodées)
    - (toute la famille|on a tous|tout le monde a) ... (mal|vomit|malade|nausées|céphalées)

age:
  number:
    - N ans
    - (h|f|homme|femme|enfant|garçon|fille) N [a|ans]
    - âgé~ de N
  1: [(de|d|a) un an]
  0:
    - (bébé|nourrisson|enfant|fils|fille|petit~) [de|a] N (mois|semaines|jours)
  ignore: [(depuis|y a|pendant|fait) N ans]

infant:
  suggests: [bébé, nourrisson, nouveau-né]

pregnant:
  "yes": [enceinte, grossesse]
  ignore: [(l'enceinte|une enceinte|son enceinte)]

caller_is_victim:
  suggests:
    - j'ai [très|un peu] (mal|du mal à respirer|de la fièvre|des vertiges)
    - je (saigne|vomis|me sens (mal|pas bien))
    - je (suis tombé~|me suis (coupé~|brûlé~|cassé~|blessé~|tordu~))

transport:
  stretcher: [brancardage, brancarder, (aide|renfort) (au|pour le) portage]
  ambulance: [carence]
  smur: [transport (smur|médicalisé)]
  helicopter: [(transport|évacuation) héliporté~]
