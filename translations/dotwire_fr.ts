<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Actions</name>
    <message>
        <source>&amp;%1×</source>
        <translation>&amp;%1×</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Emplacement %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Ouvrir…</translation>
    </message>
    <message>
        <source>&amp;Recent</source>
        <translation>&amp;Jeux récents</translation>
    </message>
    <message>
        <source>Play the &amp;demo</source>
        <translation>Jouer à la &amp;démo</translation>
    </message>
    <message>
        <source>Cartridge &amp;information</source>
        <translation>&amp;Informations sur la cartouche</translation>
    </message>
    <message>
        <source>&amp;Settings…</source>
        <translation>&amp;Paramètres…</translation>
    </message>
    <message>
        <source>&amp;New window</source>
        <translation>&amp;Nouvelle fenêtre</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>&amp;Fermer la fenêtre</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Game</source>
        <translation>&amp;Jeu</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Advance one frame</source>
        <translation>Avancer d’une &amp;image</translation>
    </message>
    <message>
        <source>&amp;Reset</source>
        <translation>&amp;Redémarrer</translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>Ava&amp;nce rapide</translation>
    </message>
    <message>
        <source>S&amp;low motion</source>
        <translation>R&amp;alenti</translation>
    </message>
    <message>
        <source>&amp;Speed</source>
        <translation>&amp;Vitesse</translation>
    </message>
    <message>
        <source>M&amp;odel (restarts the game)</source>
        <translation>&amp;Modèle (redémarre le jeu)</translation>
    </message>
    <message>
        <source>&amp;Automatic</source>
        <translation>&amp;Automatique</translation>
    </message>
    <message>
        <source>&amp;Game Boy (DMG-B)</source>
        <translation>&amp;Game Boy (DMG-B)</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color (CGB-E)</source>
        <translation>Game Boy &amp;Color (CGB-E)</translation>
    </message>
    <message>
        <source>&amp;Mute</source>
        <translation>&amp;Couper le son</translation>
    </message>
    <message>
        <source>Stop in the &amp;debugger</source>
        <translation>Arrêter &amp;dans le débogueur</translation>
    </message>
    <message>
        <source>&amp;State</source>
        <translation>É&amp;tat</translation>
    </message>
    <message>
        <source>&amp;Save state</source>
        <translation>E&amp;nregistrer l’état</translation>
    </message>
    <message>
        <source>&amp;Load state</source>
        <translation>&amp;Charger l’état</translation>
    </message>
    <message>
        <source>&amp;All states…</source>
        <translation>&amp;Tous les états…</translation>
    </message>
    <message>
        <source>&amp;Current slot</source>
        <translation>&amp;Emplacement actuel</translation>
    </message>
    <message>
        <source>&amp;Undo load</source>
        <translation>&amp;Annuler le chargement</translation>
    </message>
    <message>
        <source>&amp;Resume where you left off</source>
        <translation>&amp;Reprendre la dernière partie</translation>
    </message>
    <message>
        <source>Save &amp;to a file…</source>
        <translation>Enregistrer &amp;dans un fichier…</translation>
    </message>
    <message>
        <source>Load &amp;from a file…</source>
        <translation>Charger depuis un &amp;fichier…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Window &amp;size</source>
        <translation>&amp;Taille de la fenêtre</translation>
    </message>
    <message>
        <source>&amp;Full screen</source>
        <translation>&amp;Plein écran</translation>
    </message>
    <message>
        <source>&amp;Link</source>
        <translation>&amp;Liaison</translation>
    </message>
    <message>
        <source>&amp;New linked window</source>
        <translation>&amp;Nouvelle fenêtre reliée</translation>
    </message>
    <message>
        <source>New linked window with &amp;another cartridge…</source>
        <translation>Nouvelle &amp;fenêtre reliée avec une autre cartouche…</translation>
    </message>
    <message>
        <source>Demo for &amp;two players</source>
        <translation>Démo à deux &amp;joueurs</translation>
    </message>
    <message>
        <source>&amp;Connect to window</source>
        <translation>&amp;Relier à une fenêtre</translation>
    </message>
    <message>
        <source>&amp;Disconnect</source>
        <translation>&amp;Débrancher</translation>
    </message>
    <message>
        <source>&amp;Sound from</source>
        <translation>&amp;Source du son</translation>
    </message>
    <message>
        <source>Player &amp;1</source>
        <translation>Joueur &amp;1</translation>
    </message>
    <message>
        <source>Player &amp;2</source>
        <translation>Joueur &amp;2</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;Cheats…</source>
        <translation>&amp;Codes de triche…</translation>
    </message>
    <message>
        <source>Take a &amp;screenshot</source>
        <translation>&amp;Prendre une capture d’écran</translation>
    </message>
    <message>
        <source>&amp;Record sound…</source>
        <translation>&amp;Enregistrer le son…</translation>
    </message>
    <message>
        <source>Record &amp;buttons…</source>
        <translation>Enregistrer &amp;les boutons…</translation>
    </message>
    <message>
        <source>S&amp;tatistics</source>
        <translation>&amp;Statistiques</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Touches</translation>
    </message>
    <message>
        <source>&amp;About Dotwire</source>
        <translation>À &amp;propos de Dotwire</translation>
    </message>
    <message>
        <source>&amp;Host over the network…</source>
        <translation>&amp;Héberger en réseau…</translation>
    </message>
    <message>
        <source>&amp;Join over the network…</source>
        <translation>Rej&amp;oindre en réseau…</translation>
    </message>
    <message>
        <source>Ask to &amp;rewind</source>
        <translation>D&amp;emander à rembobiner</translation>
    </message>
    <message>
        <source>5 seconds</source>
        <translation>5 secondes</translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation>30 secondes</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 minutes</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 minutes</translation>
    </message>
    <message>
        <source>Close &amp;game</source>
        <translation>Fermer &amp;le jeu</translation>
    </message>
    <message>
        <source>Resume from the time &amp;before</source>
        <translation>Reprendre l’a&amp;vant-dernière partie</translation>
    </message>
    <message>
        <source>Re&amp;plug the cable</source>
        <translation>Re&amp;brancher le câble</translation>
    </message>
    <message>
        <source>Re&amp;wind a few seconds</source>
        <translation>Rem&amp;bobiner de quelques secondes</translation>
    </message>
    <message>
        <source>Settings for this &amp;game…</source>
        <translation>Paramètres de ce &amp;jeu…</translation>
    </message>
    <message>
        <source>Load state, &amp;keep my save</source>
        <translation>Charger l’état, &amp;garder ma sauvegarde</translation>
    </message>
    <message>
        <source>&amp;Delete state</source>
        <translation>Su&amp;pprimer l’état</translation>
    </message>
    <message>
        <source>&amp;Next slot</source>
        <translation>Emplacement &amp;suivant</translation>
    </message>
    <message>
        <source>&amp;Previous slot</source>
        <translation>Emplacement &amp;précédent</translation>
    </message>
    <message>
        <source>Save &amp;in</source>
        <translation>Enreg&amp;istrer dans</translation>
    </message>
    <message>
        <source>Load fro&amp;m</source>
        <translation>C&amp;harger depuis</translation>
    </message>
    <message>
        <source>Undo sa&amp;ve or delete</source>
        <translation>Ann&amp;uler l’enregistrement ou la suppression</translation>
    </message>
    <message>
        <source>Batter&amp;y saves…</source>
        <translation>&amp;Sauvegardes…</translation>
    </message>
    <message>
        <source>Take a screenshot &amp;as shown</source>
        <translation>Capturer &amp;tel qu’affiché</translation>
    </message>
    <message>
        <source>Copy the &amp;picture</source>
        <translation>Copier l’&amp;image</translation>
    </message>
    <message>
        <source>&amp;Video</source>
        <translation>&amp;Vidéo</translation>
    </message>
    <message>
        <source>Record a &amp;video…</source>
        <translation>Enregistrer une &amp;vidéo…</translation>
    </message>
    <message>
        <source>Record a &amp;GIF…</source>
        <translation>Enregistrer un &amp;GIF…</translation>
    </message>
    <message>
        <source>&amp;Save the last 30 seconds</source>
        <translation>Enregistrer les 30 dernières &amp;secondes</translation>
    </message>
    <message>
        <source>Save the &amp;last 30 seconds as a GIF</source>
        <translation>Enregistrer les 30 &amp;dernières secondes en GIF</translation>
    </message>
    <message>
        <source>&amp;Menu over the game</source>
        <translation>&amp;Menu par-dessus le jeu</translation>
    </message>
    <message>
        <source>Player &amp;3</source>
        <translation>Joueur &amp;3</translation>
    </message>
    <message>
        <source>Player &amp;4</source>
        <translation>Joueur &amp;4</translation>
    </message>
    <message>
        <source>Game Boy &amp;Pocket (MGB)</source>
        <translation>Game Boy &amp;Pocket (MGB)</translation>
    </message>
    <message>
        <source>&amp;Super Game Boy (SGB)</source>
        <translation>&amp;Super Game Boy (SGB)</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;2 (SGB2)</source>
        <translation>Super Game Boy &amp;2 (SGB2)</translation>
    </message>
    <message>
        <source>Game Boy Ad&amp;vance (AGB)</source>
        <translation>Game Boy Ad&amp;vance (AGB)</translation>
    </message>
    <message>
        <source>&amp;Earlier revisions</source>
        <translation>&amp;Révisions antérieures</translation>
    </message>
    <message>
        <source>&amp;Game Boy (DMG-0)</source>
        <translation>&amp;Game Boy (DMG-0)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;0)</source>
        <translation>Game Boy Color (CGB-&amp;0)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;A)</source>
        <translation>Game Boy Color (CGB-&amp;A)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;B)</source>
        <translation>Game Boy Color (CGB-&amp;B)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;C)</source>
        <translation>Game Boy Color (CGB-&amp;C)</translation>
    </message>
    <message>
        <source>Game Boy Color (CGB-&amp;D)</source>
        <translation>Game Boy Color (CGB-&amp;D)</translation>
    </message>
    <message>
        <source>Demo for &amp;four players</source>
        <translation>Démo à &amp;quatre joueurs</translation>
    </message>
    <message>
        <source>Pr&amp;inter</source>
        <translation>&amp;Imprimante</translation>
    </message>
    <message>
        <source>Another pro&amp;gram…</source>
        <translation>Autre pro&amp;gramme…</translation>
    </message>
    <message>
        <source>&amp;Use the four-player adapter</source>
        <translation>Utiliser l’&amp;adaptateur quatre joueurs</translation>
    </message>
    <message>
        <source>All in &amp;one window</source>
        <translation>Tous dans &amp;une fenêtre</translation>
    </message>
    <message>
        <source>&amp;Menus act on</source>
        <translation>Les &amp;menus agissent sur</translation>
    </message>
    <message>
        <source>&amp;All</source>
        <translation>&amp;Tous</translation>
    </message>
    <message>
        <source>Poc&amp;ket Camera</source>
        <translation>Pocket Ca&amp;mera</translation>
    </message>
    <message>
        <source>Show it the &amp;test card</source>
        <translation>Lui montrer la &amp;mire</translation>
    </message>
    <message>
        <source>Show it a &amp;picture file…</source>
        <translation>Lui montrer une &amp;image…</translation>
    </message>
    <message>
        <source>Use the &amp;webcam</source>
        <translation>Utiliser la &amp;webcam</translation>
    </message>
    <message>
        <source>&amp;Export photos…</source>
        <translation>&amp;Exporter les photos…</translation>
    </message>
</context>
<context>
    <name>AudioView</name>
    <message>
        <source>Pulse 1</source>
        <translation>Carré 1</translation>
    </message>
    <message>
        <source>Pulse 2</source>
        <translation>Carré 2</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Onde</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
</context>
<context>
    <name>CameraDialogs</name>
    <message>
        <source>Choose a picture for the camera</source>
        <translation>Choisir une image pour l’appareil photo</translation>
    </message>
    <message>
        <source>Pictures (%1)</source>
        <translation>Images (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Tous les fichiers (%1)</translation>
    </message>
    <message>
        <source>Choose a folder for the photos</source>
        <translation>Choisir un dossier pour les photos</translation>
    </message>
</context>
<context>
    <name>Captures</name>
    <message>
        <source>Screenshot saved as %1</source>
        <translation>Capture enregistrée sous %1</translation>
    </message>
    <message>
        <source>Recording sound</source>
        <translation>Enregistrement du son</translation>
    </message>
    <message>
        <source>Recording buttons</source>
        <translation>Enregistrement des boutons</translation>
    </message>
    <message>
        <source>The picture is in the clipboard</source>
        <translation>L’image est dans le presse-papiers</translation>
    </message>
    <message>
        <source>Stopped recording sound</source>
        <translation>L’enregistrement du son est terminé</translation>
    </message>
</context>
<context>
    <name>CheatsDialog</name>
    <message>
        <source>Cheats</source>
        <translation>Codes de triche</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Name (optional)</source>
        <translation>Nom (facultatif)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +.</source>
        <translation>Game Genie (00A-17B-C49) ou GameShark (010238CD). Reliez-en plusieurs avec +.</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>Double-click a code or a name to change it.</source>
        <translation>Double-cliquez sur un code ou un nom pour le modifier.</translation>
    </message>
    <message>
        <source>Import cheats</source>
        <translation>Importer des codes de triche</translation>
    </message>
    <message>
        <source>RetroArch cheats</source>
        <translation>Codes de triche RetroArch</translation>
    </message>
    <message>
        <source>The file has no new cheats.</source>
        <translation>Le fichier ne contient aucun nouveau code.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats were added. Tick those that you want.</source>
        <translation>
            <numerusform>%n code a été ajouté. Cochez-le pour l’utiliser.</numerusform>
            <numerusform>%n codes ont été ajoutés. Cochez ceux que vous voulez.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Modifier</translation>
    </message>
</context>
<context>
    <name>CodeView</name>
    <message>
        <source>Go to an address or a symbol. Click left of a line for a breakpoint.</source>
        <translation>Aller à une adresse ou un symbole. Clic dans la marge&#xa0;: point d’arrêt.</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>Game Boy and Game Boy Color emulator</source>
        <translation>Émulateur de Game Boy et de Game Boy Color</translation>
    </message>
    <message>
        <source>Start games in this boot ROM of your own.</source>
        <translation>Démarrer les jeux avec votre propre ROM de démarrage.</translation>
    </message>
    <message>
        <source>Start stopped in the debugger.</source>
        <translation>Démarrer à l’arrêt dans le débogueur.</translation>
    </message>
    <message>
        <source>Open the debugger with a breakpoint at a symbol or a hex address.</source>
        <translation>Ouvrir le débogueur avec un point d’arrêt sur un symbole ou une adresse hexadécimale.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>Give one cartridge, and a second one with --link.</source>
        <translation>Indiquez une seule cartouche, et la seconde avec --link.</translation>
    </message>
    <message>
        <source>--debug and --break need a cartridge.</source>
        <translation>--debug et --break nécessitent une cartouche.</translation>
    </message>
    <message>
        <source>--link needs a cartridge for each player: dotwire ROM --link ROM2</source>
        <translation>--link nécessite une cartouche par joueur&#xa0;: dotwire ROM --link ROM2</translation>
    </message>
    <message>
        <source>The cartridge to play, or a folder to show as the library.</source>
        <translation>La cartouche à lancer, ou un dossier à afficher comme bibliothèque.</translation>
    </message>
    <message>
        <source>Start in full screen.</source>
        <translation>Démarrer en plein écran.</translation>
    </message>
    <message>
        <source>Play &lt;ROM2&gt; in a linked window. May be given three times, for four players.</source>
        <translation>Lancer &lt;ROM2&gt; dans une fenêtre reliée. Peut être donné trois fois, pour quatre joueurs.</translation>
    </message>
    <message>
        <source>At most four consoles can be linked.</source>
        <translation>On peut relier quatre consoles au plus.</translation>
    </message>
</context>
<context>
    <name>CommandView</name>
    <message>
        <source>Answers</source>
        <translation>Réponses</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Type a command, or help</source>
        <translation>Saisissez une commande, ou help</translation>
    </message>
</context>
<context>
    <name>Consent</name>
    <message>
        <source>Your own game goes back too, with its battery save. The save that you have now is kept among the older ones.</source>
        <translation>Votre propre jeu revient aussi en arrière, avec sa sauvegarde. La sauvegarde actuelle est conservée parmi les anciennes.</translation>
    </message>
    <message>
        <source>&amp;Agree</source>
        <translation>&amp;Accepter</translation>
    </message>
    <message>
        <source>&amp;Refuse</source>
        <translation>&amp;Refuser</translation>
    </message>
    <message>
        <source>A request from your partner</source>
        <translation>Demande de votre partenaire</translation>
    </message>
    <message>
        <source>Your partner wants to load a state on every console.</source>
        <translation>Votre partenaire souhaite charger un état sur toutes les consoles.</translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n minute(s).</source>
        <translation>
            <numerusform>Votre partenaire souhaite rembobiner toutes les consoles de %n minute.</numerusform>
            <numerusform>Votre partenaire souhaite rembobiner toutes les consoles de %n minutes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Your partner wants to rewind every console by %n second(s).</source>
        <translation>
            <numerusform>Votre partenaire souhaite rembobiner toutes les consoles de %n seconde.</numerusform>
            <numerusform>Votre partenaire souhaite rembobiner toutes les consoles de %n secondes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>ControlsPage</name>
    <message>
        <source>Stick &amp;dead zone</source>
        <translation>&amp;Zone morte du stick</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Ru&amp;mble with cartridges that have a motor</source>
        <translation>Vibrer avec les &amp;cartouches à moteur</translation>
    </message>
    <message>
        <source>Player</source>
        <translation>Joueur</translation>
    </message>
    <message>
        <source>S&amp;wap pads</source>
        <translation>Échanger &amp;les manettes</translation>
    </message>
    <message>
        <source>&amp;Set all</source>
        <translation>&amp;Tout définir</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Valeurs par défaut</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>&amp;Modifier</translation>
    </message>
    <message>
        <source>&amp;Add another</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Effacer</translation>
    </message>
    <message>
        <source>Click a button to change its key</source>
        <translation>Cliquez sur un bouton pour changer sa touche</translation>
    </message>
    <message>
        <source>Press a key…</source>
        <translation>Appuyez sur une touche…</translation>
    </message>
    <message>
        <source>No gamepad. Plug one in at any time.</source>
        <translation>Aucune manette. Branchez-en une à tout moment.</translation>
    </message>
    <message>
        <source>Gamepad: %1</source>
        <translation>Manette&#xa0;: %1</translation>
    </message>
    <message>
        <source>Control</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Manette</translation>
    </message>
    <message>
        <source>&amp;One player</source>
        <translation>&amp;Un joueur</translation>
    </message>
    <message>
        <source>&amp;Two players at one keyboard</source>
        <translation>&amp;Deux joueurs sur un clavier</translation>
    </message>
    <message>
        <source>&amp;Presets</source>
        <translation>&amp;Préréglages</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Joueur %1</translation>
    </message>
    <message>
        <source>For all players</source>
        <translation>Pour tous les joueurs</translation>
    </message>
    <message>
        <source>With player %1</source>
        <translation>Avec le joueur %1</translation>
    </message>
</context>
<context>
    <name>Crash</name>
    <message>
        <source>The game has crashed</source>
        <translation>Le jeu a planté</translation>
    </message>
    <message>
        <source>%1 ran an illegal opcode, which has locked the CPU. Reset the game to play on.</source>
        <translation>%1 a exécuté un opcode invalide, qui a bloqué le CPU. Redémarrez le jeu pour continuer.</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Déboguer</translation>
    </message>
    <message>
        <source>&amp;Save crash report…</source>
        <translation>&amp;Enregistrer le rapport de plantage…</translation>
    </message>
    <message>
        <source>Save crash report</source>
        <translation>Enregistrer le rapport de plantage</translation>
    </message>
    <message>
        <source>Text files</source>
        <translation>Fichiers texte</translation>
    </message>
</context>
<context>
    <name>Form</name>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Choisir&#xa0;: %1</translation>
    </message>
    <message>
        <source>Clear: %1</source>
        <translation>Effacer&#xa0;: %1</translation>
    </message>
    <message>
        <source>Choose a folder</source>
        <translation>Choisir un dossier</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>Choisir un fichier</translation>
    </message>
</context>
<context>
    <name>Game</name>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
</context>
<context>
    <name>GameCommands</name>
    <message>
        <source>Save a state</source>
        <translation>Enregistrer un état</translation>
    </message>
    <message>
        <source>States</source>
        <translation>États</translation>
    </message>
    <message>
        <source>Load a state</source>
        <translation>Charger un état</translation>
    </message>
    <message>
        <source>Record sound</source>
        <translation>Enregistrer le son</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Fichiers audio</translation>
    </message>
    <message>
        <source>Record buttons</source>
        <translation>Enregistrer les boutons</translation>
    </message>
    <message>
        <source>Input files</source>
        <translation>Fichiers d’entrées</translation>
    </message>
    <message>
        <source>The cable was unplugged and plugged back in</source>
        <translation>Le câble a été débranché puis rebranché</translation>
    </message>
    <message>
        <source>Record a video</source>
        <translation>Enregistrer une vidéo</translation>
    </message>
    <message>
        <source>Videos</source>
        <translation>Vidéos</translation>
    </message>
</context>
<context>
    <name>GameSettingsDialog</name>
    <message>
        <source>Settings for %1</source>
        <translation>Paramètres de %1</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>This game uses the general settings. What you change here applies to it alone.</source>
        <translation>Ce jeu utilise les paramètres généraux. Ce que vous changez ici ne s’applique qu’à lui.</translation>
    </message>
    <message>
        <source>This game has settings of its own, shown in bold:</source>
        <translation>Ce jeu a ses propres paramètres, affichés en gras :</translation>
    </message>
    <message>
        <source>Use the general settings</source>
        <translation>Utiliser les paramètres généraux</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>Super Game Boy</translation>
    </message>
</context>
<context>
    <name>HistoryView</name>
    <message>
        <source>No instruction has run under the debugger yet.</source>
        <translation>Aucune instruction n’a encore été exécutée dans le débogueur.</translation>
    </message>
</context>
<context>
    <name>HostDialog</name>
    <message>
        <source>Waiting for your partner…</source>
        <translation>En attente de votre partenaire…</translation>
    </message>
    <message>
        <source>Host a game</source>
        <translation>Héberger une partie</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Send the other players the invitation, to paste under Link › Join.</source>
        <translation>Envoyez l’invitation aux autres joueurs, à coller dans Liaison › Rejoindre en réseau.</translation>
    </message>
    <message>
        <source>Invitation</source>
        <translation>Invitation</translation>
    </message>
    <message>
        <source>&amp;Show this game to others on the home network</source>
        <translation>&amp;Montrer cette partie sur le réseau local</translation>
    </message>
    <message>
        <source>Ask the &amp;router to open the port</source>
        <translation>Demander au &amp;routeur d’ouvrir le port</translation>
    </message>
    <message>
        <source>Co&amp;py invitation</source>
        <translation>&amp;Copier l’invitation</translation>
    </message>
    <message>
        <source>%1, with a cable</source>
        <translation>%1, avec un câble</translation>
    </message>
    <message>
        <source>%1, with the four-player adapter</source>
        <translation>%1, avec l’adaptateur quatre joueurs</translation>
    </message>
    <message>
        <source>%1, all on this Super Game Boy</source>
        <translation>%1, tous sur ce Super Game Boy</translation>
    </message>
    <message>
        <source>P&amp;layers</source>
        <translation>&amp;Joueurs</translation>
    </message>
    <message>
        <source>For players outside your home network, tick that, or have your router forward UDP port %1 to this computer and give them its public address.</source>
        <translation>Pour des joueurs hors de votre réseau local, cochez cette case, ou redirigez le port UDP %1 du routeur vers cet ordinateur et donnez-leur son adresse publique.</translation>
    </message>
</context>
<context>
    <name>InfoDialogs</name>
    <message>
        <source>Correct</source>
        <translation>Valide</translation>
    </message>
    <message>
        <source>Wrong</source>
        <translation>Invalide</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>Game Boy et Game Boy Color</translation>
    </message>
    <message>
        <source>Game Boy Color only</source>
        <translation>Game Boy Color uniquement</translation>
    </message>
    <message>
        <source>Game Boy</source>
        <translation>Game Boy</translation>
    </message>
    <message>
        <source>No mapper</source>
        <translation>Pas de mapper</translation>
    </message>
    <message>
        <source>battery</source>
        <translation>pile</translation>
    </message>
    <message>
        <source>clock</source>
        <translation>horloge</translation>
    </message>
    <message>
        <source>rumble</source>
        <translation>vibration</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Intégré</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Made for</source>
        <translation>Conçue pour</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>ROM</source>
        <translation>ROM</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Header checksum</source>
        <translation>Somme de contrôle de l’en-tête</translation>
    </message>
    <message>
        <source>Global checksum</source>
        <translation>Somme de contrôle globale</translation>
    </message>
    <message>
        <source>Cartridge information</source>
        <translation>Informations sur la cartouche</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>About Dotwire</source>
        <translation>À propos de Dotwire</translation>
    </message>
    <message>
        <source>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;A Game Boy and Game Boy Color emulator, with a link cable between windows.&lt;/p&gt;&lt;p&gt;Free software under the MIT licence. It uses Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy is a trademark of Nintendo, which has no part in Dotwire.&lt;/small&gt;&lt;/p&gt;</source>
        <translation>&lt;h2&gt;Dotwire %1&lt;/h2&gt;&lt;p&gt;Un émulateur de Game Boy et de Game Boy Color, avec un câble Link entre les fenêtres.&lt;/p&gt;&lt;p&gt;Logiciel libre sous licence MIT. Il utilise Qt %2.&lt;/p&gt;&lt;p&gt;&lt;small&gt;Game Boy est une marque de Nintendo, qui n’a aucun lien avec Dotwire.&lt;/small&gt;&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Raccourci</translation>
    </message>
    <message>
        <source>The link has ended</source>
        <translation>La liaison est terminée</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Joueur %1</translation>
    </message>
</context>
<context>
    <name>Inputs</name>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Haut</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Bas</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Select</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Turbo A</source>
        <translation>Turbo A</translation>
    </message>
    <message>
        <source>Turbo B</source>
        <translation>Turbo B</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>Avance rapide</translation>
    </message>
    <message>
        <source>Rewind</source>
        <translation>Rembobiner</translation>
    </message>
    <message>
        <source>Tilt left</source>
        <translation>Incliner à gauche</translation>
    </message>
    <message>
        <source>Tilt right</source>
        <translation>Incliner à droite</translation>
    </message>
    <message>
        <source>Tilt up</source>
        <translation>Incliner en haut</translation>
    </message>
    <message>
        <source>Tilt down</source>
        <translation>Incliner en bas</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Guide</translation>
    </message>
    <message>
        <source>Left stick click</source>
        <translation>Clic du stick gauche</translation>
    </message>
    <message>
        <source>Right stick click</source>
        <translation>Clic du stick droit</translation>
    </message>
    <message>
        <source>Left shoulder</source>
        <translation>Bouton de tranche gauche</translation>
    </message>
    <message>
        <source>Right shoulder</source>
        <translation>Bouton de tranche droit</translation>
    </message>
    <message>
        <source>D-pad ↑</source>
        <translation>Croix ↑</translation>
    </message>
    <message>
        <source>D-pad ↓</source>
        <translation>Croix ↓</translation>
    </message>
    <message>
        <source>D-pad ←</source>
        <translation>Croix ←</translation>
    </message>
    <message>
        <source>D-pad →</source>
        <translation>Croix →</translation>
    </message>
    <message>
        <source>Left stick ←</source>
        <translation>Stick gauche ←</translation>
    </message>
    <message>
        <source>Left stick →</source>
        <translation>Stick gauche →</translation>
    </message>
    <message>
        <source>Left stick ↑</source>
        <translation>Stick gauche ↑</translation>
    </message>
    <message>
        <source>Left stick ↓</source>
        <translation>Stick gauche ↓</translation>
    </message>
    <message>
        <source>Right stick ←</source>
        <translation>Stick droit ←</translation>
    </message>
    <message>
        <source>Right stick →</source>
        <translation>Stick droit →</translation>
    </message>
    <message>
        <source>Right stick ↑</source>
        <translation>Stick droit ↑</translation>
    </message>
    <message>
        <source>Right stick ↓</source>
        <translation>Stick droit ↓</translation>
    </message>
    <message>
        <source>Left trigger</source>
        <translation>Gâchette gauche</translation>
    </message>
    <message>
        <source>Right trigger</source>
        <translation>Gâchette droite</translation>
    </message>
</context>
<context>
    <name>JoinDialog</name>
    <message>
        <source>&amp;Join</source>
        <translation>&amp;Rejoindre</translation>
    </message>
    <message>
        <source>Join a game</source>
        <translation>Rejoindre une partie</translation>
    </message>
    <message>
        <source>C&amp;ode</source>
        <translation>&amp;Code</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Une adresse se compose d’un nom ou de quatre nombres séparés par des points, puis d’un deux-points et du port.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Recherche de l’adresse…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>Aucune adresse IPv4 n’a été trouvée pour %1.</translation>
    </message>
    <message>
        <source>Connecting to your partner…</source>
        <translation>Connexion à votre partenaire…</translation>
    </message>
    <message>
        <source>Enter the code as well.</source>
        <translation>Saisissez aussi le code.</translation>
    </message>
    <message>
        <source>Paste the host’s invitation, or choose a game nearby and type its code.</source>
        <translation>Collez l’invitation de l’hôte, ou choisissez une partie à proximité et saisissez son code.</translation>
    </message>
    <message>
        <source>&amp;Games nearby</source>
        <translation>&amp;Parties à proximité</translation>
    </message>
    <message>
        <source>&amp;Address or invitation</source>
        <translation>&amp;Adresse ou invitation</translation>
    </message>
</context>
<context>
    <name>KeyNames</name>
    <message>
        <source>Key %1</source>
        <translation>Touche %1</translation>
    </message>
    <message>
        <source>Left Shift</source>
        <translation>Maj gauche</translation>
    </message>
    <message>
        <source>Right Shift</source>
        <translation>Maj droite</translation>
    </message>
    <message>
        <source>Left Ctrl</source>
        <translation>Ctrl gauche</translation>
    </message>
    <message>
        <source>Right Ctrl</source>
        <translation>Ctrl droite</translation>
    </message>
    <message>
        <source>Keypad %1</source>
        <translation>Pavé num. %1</translation>
    </message>
    <message>
        <source>, </source>
        <translation>, </translation>
    </message>
    <message>
        <source>%1 %2 %3 %4    A: %5    B: %6    Start: %7    Select: %8</source>
        <translation>%1 %2 %3 %4    A&#xa0;: %5    B&#xa0;: %6    Start&#xa0;: %7    Select&#xa0;: %8</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Retour arrière</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Left Alt</source>
        <translation>Alt gauche</translation>
    </message>
    <message>
        <source>Right Alt</source>
        <translation>Alt droite</translation>
    </message>
    <message>
        <source>Left Meta</source>
        <translation>Méta gauche</translation>
    </message>
    <message>
        <source>Right Meta</source>
        <translation>Méta droite</translation>
    </message>
    <message>
        <source>AltGr</source>
        <translation>AltGr</translation>
    </message>
</context>
<context>
    <name>Language</name>
    <message>
        <source>English</source>
        <extracomment>The name of the language of this file, in that language.</extracomment>
        <translation>Français</translation>
    </message>
    <message>
        <source>translator-credits</source>
        <extracomment>Who made this translation. It shows in the About box.</extracomment>
        <translation>La traduction française a été réalisée par un modèle de langage.</translation>
    </message>
</context>
<context>
    <name>LinkView</name>
    <message>
        <source>Frame %1: sent $%2, received $%3, on its own clock</source>
        <translation>Image %1&#xa0;: $%2 envoyé, $%3 reçu, sur sa propre horloge</translation>
    </message>
    <message>
        <source>Frame %1: sent $%2, received $%3, on the other console’s clock</source>
        <translation>Image %1&#xa0;: $%2 envoyé, $%3 reçu, sur l’horloge de l’autre console</translation>
    </message>
    <message>
        <source>No byte has passed the link port since the debugger was opened.</source>
        <translation>Aucun octet n’est passé par le port Link depuis l’ouverture du débogueur.</translation>
    </message>
</context>
<context>
    <name>LiveSession</name>
    <message>
        <source>You cannot rewind any further</source>
        <translation>Impossible de rembobiner davantage</translation>
    </message>
    <message>
        <source>You cannot rewind while another program is plugged in</source>
        <translation>Impossible de rembobiner tant qu’un autre programme est branché</translation>
    </message>
</context>
<context>
    <name>LostShortcuts</name>
    <message>
        <source>With %1 bound, these shortcuts don’t work in a game: %2</source>
        <translation>Tant que %1 est attribuée, ces raccourcis sont sans effet en jeu&#xa0;: %2</translation>
    </message>
    <message>
        <source>With %1 bound, these shortcuts need %2 in a game: %3</source>
        <translation>Tant que %1 est attribuée, ces raccourcis demandent %2 en jeu&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>MemoryMapView</name>
    <message>
        <source>Red: written. Green: read. Blue: run. Click a byte to open it.</source>
        <translation>Rouge&#xa0;: écrit. Vert&#xa0;: lu. Bleu&#xa0;: exécuté. Cliquez sur un octet pour l’ouvrir.</translation>
    </message>
</context>
<context>
    <name>MemoryView</name>
    <message>
        <source>Area of memory</source>
        <translation>Zone de mémoire</translation>
    </message>
    <message>
        <source>Go to</source>
        <translation>Aller à</translation>
    </message>
    <message>
        <source>Go to an address or a symbol</source>
        <translation>Aller à une adresse ou un symbole</translation>
    </message>
    <message>
        <source>%1 = $%2 (%3). Type hex digits to change it.</source>
        <translation>%1 = $%2 (%3). Saisissez des chiffres hexadécimaux pour le modifier.</translation>
    </message>
    <message>
        <source>%1 bank %2</source>
        <translation>%1, banque %2</translation>
    </message>
</context>
<context>
    <name>NetworkPage</name>
    <message>
        <source>Every address of this computer</source>
        <translation>Toutes les adresses de cet ordinateur</translation>
    </message>
    <message>
        <source>&amp;Host at</source>
        <translation>&amp;Héberger sur</translation>
    </message>
    <message>
        <source>Input &amp;delay in frames</source>
        <translation>&amp;Délai d’entrée en images</translation>
    </message>
    <message>
        <source>UDP &amp;port</source>
        <translation>&amp;Port UDP</translation>
    </message>
    <message>
        <source>In network play, your button presses are delayed by this much. Raise it if your partner sees the game jump.</source>
        <translation>En réseau, vos boutons agissent avec ce retard. Augmentez-le si le jeu saute chez votre partenaire.</translation>
    </message>
    <message>
        <source>Nobody can connect until you choose Link › Host.</source>
        <translation>Aucun port n’est ouvert tant que vous ne choisissez pas Liaison › Héberger en réseau.</translation>
    </message>
</context>
<context>
    <name>ObjectView</name>
    <message>
        <source>%1: X %2, Y %3, tile $%4, palette %5</source>
        <translation>%1&#xa0;: X %2, Y %3, tuile $%4, palette %5</translation>
    </message>
    <message>
        <source>bank 1</source>
        <translation>banque 1</translation>
    </message>
    <message>
        <source>X flip</source>
        <translation>miroir X</translation>
    </message>
    <message>
        <source>Y flip</source>
        <translation>miroir Y</translation>
    </message>
    <message>
        <source>behind</source>
        <translation>derrière</translation>
    </message>
    <message>
        <source>Objects that are off the screen have a darker background.</source>
        <translation>Les objets hors de l’écran ont un fond plus sombre.</translation>
    </message>
</context>
<context>
    <name>OpenDialogs</name>
    <message>
        <source>Choose a cartridge</source>
        <translation>Choisir une cartouche</translation>
    </message>
    <message numerus="yes">
        <source>This archive holds %n cartridges:</source>
        <translation>
            <numerusform>Cette archive contient %n cartouche&#xa0;:</numerusform>
            <numerusform>Cette archive contient %n cartouches&#xa0;:</numerusform>
        </translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Open a cartridge</source>
        <translation>Ouvrir une cartouche</translation>
    </message>
    <message>
        <source>Cartridges (%1)</source>
        <translation>Cartouches (%1)</translation>
    </message>
    <message>
        <source>All files (%1)</source>
        <translation>Tous les fichiers (%1)</translation>
    </message>
</context>
<context>
    <name>OpenGame</name>
    <message>
        <source>This system doesn’t allow the JIT, so the slower interpreter runs the game.</source>
        <translation>Ce système n’autorise pas le JIT&#xa0;: le jeu tourne dans l’interpréteur, plus lent.</translation>
    </message>
    <message>
        <source>copy %1</source>
        <translation>copie %1</translation>
    </message>
    <message>
        <source>%1 The game starts without it.</source>
        <translation>%1 Le jeu démarre sans ROM de démarrage.</translation>
    </message>
    <message numerus="yes">
        <source>%n cheats are on</source>
        <translation>
            <numerusform>%n code de triche est actif</numerusform>
            <numerusform>%n codes de triche sont actifs</numerusform>
        </translation>
    </message>
    <message>
        <source>This game needs a Game Boy Color. Choose one under Game › Model.</source>
        <translation>Ce jeu nécessite une Game Boy Color. Choisissez-la dans Jeu › Modèle.</translation>
    </message>
    <message>
        <source>This game has settings of its own</source>
        <translation>Ce jeu a ses propres paramètres</translation>
    </message>
</context>
<context>
    <name>OtherProgramDialog</name>
    <message>
        <source>Link to another program</source>
        <translation>Relier à un autre programme</translation>
    </message>
    <message>
        <source>Plug in an emulator, a trade server or a cable adapter that speaks BGB’s link protocol. One side listens, and the other connects.</source>
        <translation>Branchez un émulateur, un serveur d’échange ou un adaptateur de câble qui parle le protocole de liaison de BGB. Un côté écoute, l’autre se connecte.</translation>
    </message>
    <message>
        <source>There is no password. While Dotwire listens at 127.0.0.1, only programs on this computer can call.</source>
        <translation>Il n’y a pas de mot de passe. Tant que Dotwire écoute sur 127.0.0.1, seuls les programmes de cet ordinateur peuvent se connecter.</translation>
    </message>
    <message>
        <source>Co&amp;nnect</source>
        <translation>Se &amp;connecter</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>Éco&amp;uter</translation>
    </message>
    <message>
        <source>&amp;Address</source>
        <translation>&amp;Adresse</translation>
    </message>
    <message>
        <source>An address is a name or four numbers with dots, then a colon and the port.</source>
        <translation>Une adresse se compose d’un nom ou de quatre nombres séparés par des points, puis d’un deux-points et du port.</translation>
    </message>
    <message>
        <source>Looking up the address…</source>
        <translation>Recherche de l’adresse…</translation>
    </message>
    <message>
        <source>No IPv4 address was found for %1.</source>
        <translation>Aucune adresse IPv4 n’a été trouvée pour %1.</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Shade %1</source>
        <translation>Teinte %1</translation>
    </message>
    <message>
        <source>The system’s default</source>
        <translation>Celui du système</translation>
    </message>
    <message>
        <source>%1 (not connected)</source>
        <translation>%1 (non connecté)</translation>
    </message>
    <message>
        <source>&amp;Device</source>
        <translation>&amp;Périphérique</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>The system’s language</source>
        <translation>Langue du système</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>&amp;Scaling</source>
        <translation>&amp;Mise à l’échelle</translation>
    </message>
    <message>
        <source>Whole multiples</source>
        <translation>Multiples entiers</translation>
    </message>
    <message>
        <source>Fit the window</source>
        <translation>Ajuster à la fenêtre</translation>
    </message>
    <message>
        <source>&amp;Look</source>
        <translation>&amp;Rendu</translation>
    </message>
    <message>
        <source>Sharp</source>
        <translation>Net</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lissé</translation>
    </message>
    <message>
        <source>LCD grid</source>
        <translation>Grille LCD</translation>
    </message>
    <message>
        <source>&amp;Blend frames, for games that flicker to look transparent</source>
        <translation>&amp;Fusionner les images, pour la transparence par scintillement</translation>
    </message>
    <message>
        <source>Game Boy &amp;palette</source>
        <translation>&amp;Palette Game Boy</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Gris</translation>
    </message>
    <message>
        <source>Classic green</source>
        <translation>Vert classique</translation>
    </message>
    <message>
        <source>Pocket</source>
        <translation>Pocket</translation>
    </message>
    <message>
        <source>Backlit</source>
        <translation>Rétroéclairé</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Personnalisée</translation>
    </message>
    <message>
        <source>Click a shade to make a palette of your own.</source>
        <translation>Cliquez sur une teinte pour créer votre propre palette.</translation>
    </message>
    <message>
        <source>Game Boy Color</source>
        <translation>Game Boy Color</translation>
    </message>
    <message>
        <source>&amp;Correct the colours to those of the real screen</source>
        <translation>Reproduire &amp;les couleurs de l’écran d’origine</translation>
    </message>
    <message>
        <source>&amp;Volume</source>
        <translation>&amp;Volume</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>&amp;Latency</source>
        <translation>&amp;Latence</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>Raise it if the sound crackles.</source>
        <translation>Augmentez-la si le son grésille.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>Pulse &amp;1</source>
        <translation>Carré &amp;1</translation>
    </message>
    <message>
        <source>Pulse &amp;2</source>
        <translation>Carré &amp;2</translation>
    </message>
    <message>
        <source>&amp;Wave</source>
        <translation>&amp;Onde</translation>
    </message>
    <message>
        <source>&amp;Noise</source>
        <translation>&amp;Bruit</translation>
    </message>
    <message>
        <source>&amp;Game Boy boot ROM</source>
        <translation>&amp;ROM de démarrage Game Boy</translation>
    </message>
    <message>
        <source>&amp;Color boot ROM</source>
        <translation>ROM de &amp;démarrage Color</translation>
    </message>
    <message>
        <source>&amp;Battery saves</source>
        <translation>&amp;Sauvegardes</translation>
    </message>
    <message>
        <source>Beside each cartridge</source>
        <translation>À côté de chaque cartouche</translation>
    </message>
    <message>
        <source>&amp;States</source>
        <translation>É&amp;tats</translation>
    </message>
    <message>
        <source>Scree&amp;nshots</source>
        <translation>&amp;Captures d’écran</translation>
    </message>
    <message numerus="yes">
        <source>%n times the speed</source>
        <translation>
            <numerusform>%n fois la vitesse</numerusform>
            <numerusform>%n fois la vitesse</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Fast-forward</source>
        <translation>&amp;Avance rapide</translation>
    </message>
    <message>
        <source>As fast as possible</source>
        <translation>Aussi vite que possible</translation>
    </message>
    <message>
        <source>&amp;Pause while another program has the focus</source>
        <translation>Mettre en &amp;pause quand un autre programme est actif</translation>
    </message>
    <message>
        <source>Offer to &amp;resume a game where it was closed</source>
        <translation>Proposer de reprendre un &amp;jeu là où il a été fermé</translation>
    </message>
    <message>
        <source>Another language applies the next time you start Dotwire.</source>
        <translation>Le changement de langue prend effet au prochain démarrage de Dotwire.</translation>
    </message>
    <message>
        <source>Memory at po&amp;wer-on</source>
        <translation>Mémoire à l’all&amp;umage</translation>
    </message>
    <message>
        <source>Noise, as in a real console</source>
        <translation>Du bruit, comme sur une vraie console</translation>
    </message>
    <message>
        <source>Zeros, which some homebrew needs</source>
        <translation>Des zéros, requis par certains homebrews</translation>
    </message>
    <message>
        <source>These five apply to the next game you open. No boot ROM is needed.</source>
        <translation>Ces cinq réglages s’appliquent au prochain jeu ouvert. Aucune ROM de démarrage n’est requise.</translation>
    </message>
    <message>
        <source>Frames to run ahea&amp;d</source>
        <translation>Images d’avan&amp;ce</translation>
    </message>
    <message>
        <source>Takes away the game’s own delay after a button. Too many make the picture jump.</source>
        <translation>Supprime le délai propre au jeu après un bouton. S’il y en a trop, l’image saute.</translation>
    </message>
    <message>
        <source>&amp;Keep in step with a display of 60 or 120 Hz</source>
        <translation>Suivre le rythme d’un écran à 60 ou 120 &amp;Hz</translation>
    </message>
    <message>
        <source>These apply the next time you open this game.</source>
        <translation>Ces choix s’appliquent à la prochaine ouverture de ce jeu.</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Olive</translation>
    </message>
    <message>
        <source>Sepia</source>
        <translation>Sépia</translation>
    </message>
    <message>
        <source>Amber</source>
        <translation>Ambre</translation>
    </message>
    <message>
        <source>Ice</source>
        <translation>Glace</translation>
    </message>
    <message>
        <source>Meadow</source>
        <translation>Prairie</translation>
    </message>
    <message>
        <source>Dusk</source>
        <translation>Crépuscule</translation>
    </message>
    <message>
        <source>Brown</source>
        <translation>Marron</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rouge</translation>
    </message>
    <message>
        <source>Dark brown</source>
        <translation>Marron foncé</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Bleu</translation>
    </message>
    <message>
        <source>Dark blue</source>
        <translation>Bleu foncé</translation>
    </message>
    <message>
        <source>Pastel</source>
        <translation>Pastel</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Yellow</source>
        <translation>Jaune</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Vert</translation>
    </message>
    <message>
        <source>Dark green</source>
        <translation>Vert foncé</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversé</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Arrière-plan</translation>
    </message>
    <message>
        <source>Objects %1</source>
        <translation>Objets %1</translation>
    </message>
    <message>
        <source>Shader &amp;file</source>
        <translation>Fichier du s&amp;hader</translation>
    </message>
    <message>
        <source>Game Boy dot matrix</source>
        <translation>Matrice de points de la Game Boy</translation>
    </message>
    <message>
        <source>Game Boy Color subpixels</source>
        <translation>Sous-pixels de la Game Boy Color</translation>
    </message>
    <message>
        <source>Smooth edges</source>
        <translation>Contours lissés</translation>
    </message>
    <message>
        <source>Your own shader</source>
        <translation>Shader personnel</translation>
    </message>
    <message>
        <source>S&amp;trength</source>
        <translation>&amp;Intensité</translation>
    </message>
    <message>
        <source>Whole multiples, unless borders would be wide</source>
        <translation>Multiples entiers, sauf si les bords sont larges</translation>
    </message>
    <message>
        <source>&amp;Drawing</source>
        <translation>&amp;Dessin</translation>
    </message>
    <message>
        <source>With the graphics card, if there is one</source>
        <translation>Avec la carte graphique, s’il y en a une</translation>
    </message>
    <message>
        <source>Without the graphics card</source>
        <translation>Sans la carte graphique</translation>
    </message>
    <message>
        <source>With OpenGL, even where it is slow</source>
        <translation>Avec OpenGL, même s’il est lent</translation>
    </message>
    <message>
        <source>&amp;Border</source>
        <translation>&amp;Cadre</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>Masqué</translation>
    </message>
    <message>
        <source>The game’s own</source>
        <translation>Celui du jeu</translation>
    </message>
    <message>
        <source>The game’s own, or else Dotwire’s</source>
        <translation>Celui du jeu, sinon celui de Dotwire</translation>
    </message>
    <message>
        <source>Game Boy &amp;Color games show their border too</source>
        <translation>Les &amp;jeux Game Boy Color montrent aussi leur cadre</translation>
    </message>
    <message>
        <source>Super Game Boy &amp;palette</source>
        <translation>&amp;Palette Super Game Boy</translation>
    </message>
    <message>
        <source>The game’s own colours</source>
        <translation>Les couleurs du jeu</translation>
    </message>
    <message>
        <source>A monochrome game that was made for the Super Game Boy starts on one. For any other game, choose it under Game › Model.</source>
        <translation>Un jeu monochrome conçu pour le Super Game Boy démarre sur celui-ci. Pour tout autre jeu, choisissez-le dans Jeu › Modèle.</translation>
    </message>
</context>
<context>
    <name>PaletteView</name>
    <message>
        <source>OBJ %1</source>
        <translation>OBJ %1</translation>
    </message>
    <message>
        <source>BG %1</source>
        <translation>BG %1</translation>
    </message>
</context>
<context>
    <name>PrinterWindow</name>
    <message>
        <source>Game Boy Printer</source>
        <translation>Game Boy Printer</translation>
    </message>
    <message>
        <source>Open &amp;folder</source>
        <translation>&amp;Ouvrir le dossier</translation>
    </message>
    <message>
        <source>&amp;Unplug</source>
        <translation>&amp;Débrancher</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>Impression…</translation>
    </message>
    <message>
        <source>This sheet may get more parts. Unplugging saves it as it is.</source>
        <translation>Cette feuille peut avoir une suite. Débrancher l’enregistre telle quelle.</translation>
    </message>
    <message>
        <source>Ready. Print from the game, and each sheet is saved with your screenshots.</source>
        <translation>Prête. Imprimez depuis le jeu : chaque feuille est enregistrée avec vos captures.</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>&amp;Clear the list</source>
        <translation>&amp;Vider la liste</translation>
    </message>
</context>
<context>
    <name>RegisterView</name>
    <message>
        <source>CPU awake</source>
        <translation>CPU actif</translation>
    </message>
    <message>
        <source>CPU halted</source>
        <translation>CPU en HALT</translation>
    </message>
    <message>
        <source>CPU switching speed</source>
        <translation>CPU en changement de vitesse</translation>
    </message>
    <message>
        <source>CPU stopped</source>
        <translation>CPU en STOP</translation>
    </message>
    <message>
        <source>CPU locked</source>
        <translation>CPU bloqué</translation>
    </message>
    <message>
        <source>%1, line %2, ROM bank %3</source>
        <extracomment>%1 is the state of the CPU, and %2 the line of the screen that is being drawn.</extracomment>
        <translation>%1, ligne %2, banque ROM %3</translation>
    </message>
</context>
<context>
    <name>SavesDialog</name>
    <message>
        <source>Battery saves</source>
        <translation>Sauvegardes</translation>
    </message>
    <message>
        <source>Older saves</source>
        <translation>Anciennes sauvegardes</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Enregistrée</translation>
    </message>
    <message>
        <source>Kept from</source>
        <translation>Moment</translation>
    </message>
    <message>
        <source>Restoring, importing or copying a save starts its game again. The save that it replaces is kept among the older ones.</source>
        <translation>Restaurer, importer ou copier une sauvegarde redémarre son jeu. La sauvegarde remplacée est conservée parmi les anciennes.</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>&amp;Restaurer</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>&amp;Importer…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exporter…</translation>
    </message>
    <message>
        <source>Copy to &amp;player 2</source>
        <translation>Copier vers le &amp;joueur 2</translation>
    </message>
    <message>
        <source>Copy from &amp;player 1</source>
        <translation>Copier depuis le &amp;joueur 1</translation>
    </message>
    <message>
        <source>Player 2 now has a copy of this save.</source>
        <translation>Le joueur 2 a maintenant une copie de cette sauvegarde.</translation>
    </message>
    <message>
        <source>Dotwire or SameBoy</source>
        <translation>Dotwire ou SameBoy</translation>
    </message>
    <message>
        <source>mGBA or VBA</source>
        <translation>mGBA ou VBA</translation>
    </message>
    <message>
        <source>Emulators store this game’s save in two ways. If the game finds an imported save damaged, choose the other.</source>
        <translation>Les émulateurs stockent la sauvegarde de ce jeu de deux façons. Si le jeu trouve une sauvegarde importée endommagée, choisissez l’autre.</translation>
    </message>
    <message>
        <source>Import and export &amp;files of</source>
        <translation>Fichiers au f&amp;ormat de</translation>
    </message>
    <message>
        <source>When you opened the game</source>
        <translation>À l’ouverture du jeu</translation>
    </message>
    <message>
        <source>Before a state, a rewind or another program changed it</source>
        <translation>Avant sa modification par un état, un retour arrière ou un autre programme</translation>
    </message>
    <message>
        <source>Before you chose another save</source>
        <translation>Avant le choix d’une autre sauvegarde</translation>
    </message>
    <message>
        <source>This game has no older saves yet.</source>
        <translation>Ce jeu n’a pas encore d’anciennes sauvegardes.</translation>
    </message>
    <message>
        <source>Import a save</source>
        <translation>Importer une sauvegarde</translation>
    </message>
    <message>
        <source>Export the save</source>
        <translation>Exporter la sauvegarde</translation>
    </message>
    <message>
        <source>Exported as %1</source>
        <translation>Exportée sous %1</translation>
    </message>
    <message>
        <source>This game has no battery save</source>
        <translation>Ce jeu n’a pas de sauvegarde</translation>
    </message>
</context>
<context>
    <name>ScreenSaver</name>
    <message>
        <source>Playing a game</source>
        <translation>Un jeu est en cours</translation>
    </message>
</context>
<context>
    <name>SettingsFile</name>
    <message>
        <source>The settings were damaged, so the defaults are in use. The file is kept as %1.</source>
        <translation>Les paramètres étaient endommagés&#xa0;: les valeurs par défaut s’appliquent. Le fichier est conservé sous %1.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be replaced.</source>
        <translation>%1 est endommagé et ne peut pas être remplacé.</translation>
    </message>
    <message>
        <source>%1 cannot be written, so changes last only until Dotwire closes.</source>
        <translation>Impossible d’écrire %1&#xa0;: les modifications seront perdues à la fermeture de Dotwire.</translation>
    </message>
</context>
<context>
    <name>ShaderFile</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2 : %3</translation>
    </message>
</context>
<context>
    <name>ShortcutsPage</name>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Shortcut</source>
        <translation>Raccourci</translation>
    </message>
    <message>
        <source>&amp;Restore defaults</source>
        <translation>&amp;Valeurs par défaut</translation>
    </message>
    <message>
        <source>&amp;Change</source>
        <translation>&amp;Modifier</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Effacer</translation>
    </message>
    <message>
        <source>Gamepad</source>
        <translation>Manette</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Search for a command or a key</source>
        <translation>Rechercher une commande ou une touche</translation>
    </message>
</context>
<context>
    <name>StateSlots</name>
    <message>
        <source>Cannot be read</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Empty</source>
        <translation>Vide</translation>
    </message>
    <message>
        <source>State %1 saved</source>
        <translation>État %1 enregistré</translation>
    </message>
    <message>
        <source>State %1 loaded</source>
        <translation>État %1 chargé</translation>
    </message>
    <message>
        <source>State %1 is empty</source>
        <translation>L’état %1 est vide</translation>
    </message>
    <message>
        <source>State %1 is back to what it held before</source>
        <translation>L’état %1 a retrouvé son contenu précédent</translation>
    </message>
    <message>
        <source>State saved as %1</source>
        <translation>État enregistré sous %1</translation>
    </message>
    <message>
        <source>%1 loaded</source>
        <translation>%1 chargé</translation>
    </message>
    <message>
        <source>Load undone</source>
        <translation>Chargement annulé</translation>
    </message>
    <message>
        <source>Not resumed: the game has saved since then</source>
        <translation>Reprise impossible&#xa0;: le jeu a sauvegardé depuis</translation>
    </message>
    <message>
        <source>Resumed</source>
        <translation>Partie reprise</translation>
    </message>
    <message>
        <source>This game has no earlier place to resume from</source>
        <translation>Ce jeu n’a pas de point de reprise plus ancien</translation>
    </message>
    <message>
        <source>Slot %1: %2</source>
        <translation>Emplacement %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>State %1 loaded, and your save kept</source>
        <translation>État %1 chargé, sauvegarde conservée</translation>
    </message>
    <message>
        <source>State %1 deleted</source>
        <translation>État %1 supprimé</translation>
    </message>
    <message>
        <source>State %1 has nothing to undo</source>
        <translation>Rien à annuler dans l’état %1</translation>
    </message>
</context>
<context>
    <name>StatesDialog</name>
    <message>
        <source>States</source>
        <translation>États</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>Emplacements</translation>
    </message>
    <message>
        <source>&amp;Load</source>
        <translation>&amp;Charger</translation>
    </message>
    <message>
        <source>&amp;Save here</source>
        <translation>&amp;Enregistrer ici</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>Emplacement %1</translation>
    </message>
    <message>
        <source>Load, &amp;keep my save</source>
        <translation>Charger, &amp;garder ma sauvegarde</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>Ann&amp;uler</translation>
    </message>
</context>
<context>
    <name>Statistics</name>
    <message>
        <source>Engine</source>
        <translation>Moteur</translation>
    </message>
    <message>
        <source>JIT</source>
        <translation>JIT</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>Interpréteur</translation>
    </message>
    <message>
        <source>Frames a second</source>
        <translation>Images par seconde</translation>
    </message>
    <message>
        <source>Blocks compiled</source>
        <translation>Blocs compilés</translation>
    </message>
    <message>
        <source>Blocks run a frame</source>
        <translation>Blocs exécutés par image</translation>
    </message>
    <message>
        <source>Game time compiled</source>
        <translation>Temps de jeu compilé</translation>
    </message>
    <message>
        <source>Game time interpreted</source>
        <translation>Temps de jeu interprété</translation>
    </message>
    <message>
        <source>Game time skipped</source>
        <translation>Temps de jeu sauté</translation>
    </message>
    <message>
        <source>RAM</source>
        <translation>RAM</translation>
    </message>
</context>
<context>
    <name>StatisticsPanel</name>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Speed and engine</source>
        <translation>Vitesse et moteur</translation>
    </message>
    <message>
        <source>Hottest blocks</source>
        <translation>Blocs les plus actifs</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Cycles</translation>
    </message>
</context>
<context>
    <name>SuperGameBoyView</name>
    <message>
        <source>No packet has come.</source>
        <translation>Aucun paquet n’est arrivé.</translation>
    </message>
    <message>
        <source>This console is not a Super Game Boy.</source>
        <translation>Cette console n’est pas un Super Game Boy.</translation>
    </message>
    <message>
        <source>Cell %1, %2: palette %3</source>
        <translation>Case %1, %2 : palette %3</translation>
    </message>
    <message>
        <source>Palette %1, colour %2: $%3</source>
        <translation>Palette %1, couleur %2 : $%3</translation>
    </message>
    <message>
        <source>The screen’s cells, the four palettes, and each packet with its frame</source>
        <translation>Les cases de l’écran, les quatre palettes et chaque paquet avec son image</translation>
    </message>
</context>
<context>
    <name>TextGrid</name>
    <message>
        <source>&amp;Copy all</source>
        <translation>&amp;Tout copier</translation>
    </message>
</context>
<context>
    <name>TileMapView</name>
    <message>
        <source>$9800 and $9C00. Red: the viewport. Blue: the window.</source>
        <translation>$9800 et $9C00. Rouge&#xa0;: la zone visible. Bleu&#xa0;: la fenêtre.</translation>
    </message>
    <message>
        <source>$%1, column %2, row %3: tile $%4, attributes $%5</source>
        <translation>$%1, colonne %2, ligne %3&#xa0;: tuile $%4, attributs $%5</translation>
    </message>
</context>
<context>
    <name>TileView</name>
    <message>
        <source>The tiles at $8000, $8800 and $9000, with a row for each bank.</source>
        <translation>Les tuiles en $8000, $8800 et $9000, une rangée par banque.</translation>
    </message>
    <message>
        <source>Palette</source>
        <translation>Palette</translation>
    </message>
    <message>
        <source>Shades of grey</source>
        <translation>Niveaux de gris</translation>
    </message>
    <message>
        <source>Background palette %1</source>
        <translation>Palette de fond %1</translation>
    </message>
    <message>
        <source>Object palette %1</source>
        <translation>Palette d’objets %1</translation>
    </message>
    <message>
        <source>Tile $%1 at %2</source>
        <translation>Tuile $%1 en %2</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>&amp;Undo</source>
        <translation>Ann&amp;uler</translation>
    </message>
</context>
<context>
    <name>VideoCapture</name>
    <message>
        <source>%1 is saved, but parts are missing: the game ran faster than it could be recorded.</source>
        <translation>%1 est enregistré, mais il en manque des parties&#xa0;: le jeu allait plus vite que l’enregistrement.</translation>
    </message>
</context>
<context>
    <name>VideoJob</name>
    <message>
        <source>%1 is still being written. Choose another name.</source>
        <translation>%1 est encore en cours d’écriture. Choisissez un autre nom.</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>Loaded the save %1. Progress goes to %2.</source>
        <translation>La sauvegarde %1 a été chargée. La progression est enregistrée dans %2.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 again.</source>
        <translation>La progression est de nouveau enregistrée dans %1.</translation>
    </message>
    <message>
        <source>Progress is saved in %1 instead.</source>
        <translation>La progression est enregistrée dans %1 à la place.</translation>
    </message>
    <message>
        <source>%1 cannot be written either, so progress is not being saved. Make room on the disk before you close the game.</source>
        <translation>Impossible d’écrire %1 non plus&#xa0;: la progression n’est pas enregistrée. Libérez de l’espace sur le disque avant de fermer le jeu.</translation>
    </message>
    <message>
        <source>%1 has only %2 of the %3 bytes that this cartridge keeps; the rest starts blank.</source>
        <translation>%1 ne contient que %2 des %3 octets que conserve cette cartouche&#xa0;; le reste est vierge.</translation>
    </message>
    <message>
        <source>%1 held more than this cartridge keeps, so the original was copied to %2.</source>
        <translation>%1 contenait plus que ce que conserve cette cartouche&#xa0;; l’original a donc été copié dans %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a code. Game Genie codes read like 00A-17B-C49, and GameShark codes like 010238CD.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un code. Un code Game Genie ressemble à 00A-17B-C49, un code GameShark à 010238CD.</translation>
    </message>
    <message>
        <source>The Game Genie code %1 is for an address outside the ROM. Look for a wrong digit.</source>
        <translation>Le code Game Genie %1 vise une adresse hors de la ROM. Vérifiez les chiffres.</translation>
    </message>
    <message>
        <source>The GameShark code %1 is for an address outside the RAM. Look for a wrong digit.</source>
        <translation>Le code GameShark %1 vise une adresse hors de la RAM. Vérifiez les chiffres.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a bank, an address and a name, such as 01:4000 Main.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» n’est pas une banque, une adresse et un nom, comme 01:4000 Main.</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n more such lines.</source>
        <translation>
            <numerusform>%1 contient %n autre ligne de ce type.</numerusform>
            <numerusform>%1 contient %n autres lignes de ce type.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is not a trace: line %2 is not UTF-8 text of at most %3 characters.</source>
        <translation>%1 n’est pas une trace&#xa0;: la ligne %2 n’est pas un texte UTF-8 d’au plus %3 caractères.</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 est un dossier, pas un fichier.</translation>
    </message>
    <message>
        <source>%1 cannot be read: permission is denied.</source>
        <translation>Impossible de lire %1&#xa0;: permission refusée.</translation>
    </message>
    <message>
        <source>%1 cannot be written: its folder does not exist.</source>
        <translation>Impossible d’écrire %1&#xa0;: son dossier n’existe pas.</translation>
    </message>
    <message>
        <source>%1 cannot be written: it or its folder is read-only.</source>
        <translation>Impossible d’écrire %1&#xa0;: le fichier ou son dossier est en lecture seule.</translation>
    </message>
    <message>
        <source>%1 cannot be written: the disk is full.</source>
        <translation>Impossible d’écrire %1&#xa0;: le disque est plein.</translation>
    </message>
    <message>
        <source>%1 cannot be written: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is too large: the limit is %2 MiB.</source>
        <translation>%1 est trop volumineux&#xa0;: la limite est de %2 Mio.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a button. Join a, b, start, select, up, down, left and right with +, or write - for none.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» n’est pas un bouton. Reliez a, b, start, select, up, down, left et right avec +, ou écrivez - pour aucun.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a frame number. A line reads like &quot;300 a+right&quot;.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» n’est pas un numéro d’image. Exemple de ligne&#xa0;: «&#xa0;300 a+right&#xa0;».</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 has no buttons. Write - for none.</source>
        <translation>%1, ligne %2&#xa0;: l’image %3 n’a pas de boutons. Écrivez - pour aucun.</translation>
    </message>
    <message>
        <source>%1, line %2: frame %3 comes after frame %4. Put the lines in order.</source>
        <translation>%1, ligne %2&#xa0;: l’image %3 vient après l’image %4. Remettez les lignes dans l’ordre.</translation>
    </message>
    <message>
        <source>%1 is full: a WAV file holds at most 4 GiB.</source>
        <translation>%1 est plein&#xa0;: un fichier WAV contient au plus 4 Gio.</translation>
    </message>
    <message>
        <source>%1 is too large when unpacked: the limit is %2 MiB.</source>
        <translation>%1 est trop volumineux une fois décompressé&#xa0;: la limite est de %2 Mio.</translation>
    </message>
    <message>
        <source>%1 is too large: it unpacks to more than %2 MiB.</source>
        <translation>%1 est trop volumineux&#xa0;: décompressé, il dépasse %2 Mio.</translation>
    </message>
    <message>
        <source>%1 holds no Game Boy cartridge.</source>
        <translation>%1 ne contient aucune cartouche Game Boy.</translation>
    </message>
    <message>
        <source>%1 holds no cartridge named %2, but: %3.</source>
        <translation>%1 ne contient pas de cartouche nommée %2, mais&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 holds several cartridges: %2.</source>
        <translation>%1 contient plusieurs cartouches&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is an archive, and unpacking it takes libarchive, which is not installed.</source>
        <translation>%1 est une archive&#xa0;; sa décompression nécessite libarchive, qui n’est pas installé.</translation>
    </message>
    <message>
        <source>%1 needs a password. Unpack it first.</source>
        <translation>%1 demande un mot de passe. Décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>%1 is a damaged archive, or of a kind that cannot be unpacked (%2).</source>
        <translation>%1 est une archive endommagée ou d’un type non pris en charge (%2).</translation>
    </message>
    <message numerus="yes">
        <source>%1 has %n bytes, but a boot ROM for the model %2 has %3.</source>
        <translation>
            <numerusform>%1 fait %n octet, alors qu’une ROM de démarrage du modèle %2 en fait %3.</numerusform>
            <numerusform>%1 fait %n octets, alors qu’une ROM de démarrage du modèle %2 en fait %3.</numerusform>
        </translation>
    </message>
    <message>
        <source>Applied the patch %1; the cartridge&apos;s file is unchanged.</source>
        <translation>Le patch %1 a été appliqué&#xa0;; le fichier de la cartouche reste inchangé.</translation>
    </message>
    <message>
        <source>%1 needs an unknown mapper (cartridge type %2).</source>
        <translation>%1 nécessite un mapper inconnu (type de cartouche %2).</translation>
    </message>
    <message>
        <source>%1 needs the %2 mapper, which Dotwire does not have.</source>
        <translation>%1 nécessite le mapper %2, que Dotwire ne prend pas en charge.</translation>
    </message>
    <message>
        <source>%1 has a wrong logo, so a real console would not start it.</source>
        <translation>Le logo de %1 est incorrect&#xa0;: une vraie console ne le lancerait pas.</translation>
    </message>
    <message>
        <source>%1 has a wrong header checksum, so a real console would not start it.</source>
        <translation>La somme de contrôle de l’en-tête de %1 est incorrecte&#xa0;: une vraie console ne le lancerait pas.</translation>
    </message>
    <message>
        <source>%1 has %2 bytes, though its header says %3. The file&apos;s size is used.</source>
        <translation>%1 fait %2 octets, alors que son en-tête en annonce %3. La taille du fichier est retenue.</translation>
    </message>
    <message>
        <source>%1 is a Game Boy Advance (GBA) cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 est une cartouche Game Boy Advance (GBA). Dotwire lit les jeux Game Boy et Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a Nintendo DS game. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 est un jeu Nintendo DS. Dotwire lit les jeux Game Boy et Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is an NES cartridge. Dotwire plays Game Boy and Game Boy Color games.</source>
        <translation>%1 est une cartouche NES. Dotwire lit les jeux Game Boy et Game Boy Color.</translation>
    </message>
    <message>
        <source>%1 is a GBS music file, not a cartridge.</source>
        <translation>%1 est un fichier de musique GBS, pas une cartouche.</translation>
    </message>
    <message>
        <source>%1 is a patch. Put it beside the cartridge, under the same name, and open the cartridge.</source>
        <translation>%1 est un patch. Placez-le à côté de la cartouche, sous le même nom, puis ouvrez la cartouche.</translation>
    </message>
    <message>
        <source>%1 is a save state. Open its cartridge, then load the state.</source>
        <translation>%1 est un état enregistré. Ouvrez sa cartouche, puis chargez l’état.</translation>
    </message>
    <message>
        <source>%1 is empty.</source>
        <translation>%1 est vide.</translation>
    </message>
    <message>
        <source>%1 is a battery save. Open its cartridge, and the save is loaded with it.</source>
        <translation>%1 est une sauvegarde. Ouvrez sa cartouche&#xa0;: elle sera chargée avec.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header. By its size it may be a battery save.</source>
        <translation>%1 n’est pas une cartouche Game Boy&#xa0;: il n’a pas d’en-tête. Vu sa taille, c’est peut-être une sauvegarde.</translation>
    </message>
    <message>
        <source>%1 is too short to be a Game Boy cartridge.</source>
        <translation>%1 est trop court pour être une cartouche Game Boy.</translation>
    </message>
    <message>
        <source>%1 is not a Game Boy cartridge: it has no header.</source>
        <translation>%1 n’est pas une cartouche Game Boy&#xa0;: il n’a pas d’en-tête.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: its result would be over %2 MiB.</source>
        <translation>Le patch %1 n’a pas été appliqué&#xa0;: le résultat dépasserait %2 Mio.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: the cartridge has it already.</source>
        <translation>Le patch %1 n’a pas été appliqué&#xa0;: la cartouche le contient déjà.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is for a cartridge with the checksum %2, and this one has %3.</source>
        <translation>Le patch %1 n’a pas été appliqué&#xa0;: il est prévu pour une cartouche de somme de contrôle %2, et celle-ci a %3.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is damaged.</source>
        <translation>Le patch %1 n’a pas été appliqué&#xa0;: il est endommagé.</translation>
    </message>
    <message>
        <source>%1 was saved by a newer version of Dotwire. Update Dotwire to load it.</source>
        <translation>%1 a été enregistré par une version plus récente de Dotwire. Mettez Dotwire à jour pour le charger.</translation>
    </message>
    <message>
        <source>%1 is a state of two linked consoles. Link two, then load it.</source>
        <translation>%1 est un état de deux consoles reliées. Reliez-en deux, puis chargez-le.</translation>
    </message>
    <message>
        <source>%1 is a state of one console, and two are linked.</source>
        <translation>%1 est un état d’une seule console, alors que deux sont reliées.</translation>
    </message>
    <message>
        <source>%1 is a state of another version of this game.</source>
        <translation>%1 est un état d’une autre version de ce jeu.</translation>
    </message>
    <message>
        <source>%1 is a state of another game, &quot;%2&quot;.</source>
        <translation>%1 est un état d’un autre jeu, «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 was saved before the game had started, while a boot ROM ran.</source>
        <translation>%1 a été enregistré avant le début du jeu, pendant l’exécution d’une ROM de démarrage.</translation>
    </message>
    <message>
        <source>%1 is a state of the model %2, which this version of Dotwire does not have.</source>
        <translation>%1 est un état du modèle %2, que cette version de Dotwire ne connaît pas.</translation>
    </message>
    <message>
        <source>%1 is from another version of Dotwire, so picture and sound may take a moment to settle.</source>
        <translation>%1 provient d’une autre version de Dotwire&#xa0;: l’image et le son peuvent mettre un instant à se stabiliser.</translation>
    </message>
    <message>
        <source>%1 is damaged, and cannot be loaded.</source>
        <translation>%1 est endommagé et ne peut pas être chargé.</translation>
    </message>
    <message>
        <source>%1 is a pipe that nothing writes to.</source>
        <translation>%1 est un tube dans lequel rien n’écrit.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is kept, but not set: %4</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» est conservé, mais pas activé&#xa0;: %4</translation>
    </message>
    <message>
        <source>This game&apos;s save is in use, so this window has a save of its own: %1.</source>
        <translation>La sauvegarde de ce jeu est déjà utilisée&#xa0;; cette fenêtre a donc la sienne&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 has no room for a copy of %3.</source>
        <translation>%1 n’a pas été chargé, car %2 manque de place pour une copie de %3.</translation>
    </message>
    <message>
        <source>%1 was not loaded, because %2 cannot be written.</source>
        <translation>%1 n’a pas été chargé, car il est impossible d’écrire %2.</translation>
    </message>
    <message>
        <source>Another program changed %1, and there is no room for a copy.</source>
        <translation>Un autre programme a modifié %1, et la place manque pour une copie.</translation>
    </message>
    <message>
        <source>Another program changed %1. What it wrote is kept in %2.</source>
        <translation>Un autre programme a modifié %1. Ce qu’il a écrit est conservé dans %2.</translation>
    </message>
    <message>
        <source>%1 is not a clock that Dotwire knows, so the clock starts at zero.</source>
        <translation>%1 n’est pas une horloge connue de Dotwire&#xa0;; l’horloge part donc de zéro.</translation>
    </message>
    <message>
        <source>%1 is in use by a game that is running. Close that game first.</source>
        <translation>%1 est utilisé par un jeu en cours. Fermez d’abord ce jeu.</translation>
    </message>
    <message>
        <source>%1 cannot be unpacked, and is left out.</source>
        <translation>%1 ne peut pas être décompressé et est ignoré.</translation>
    </message>
    <message>
        <source>%1 is packed with Deflate64, and is damaged or needs libunarr installed. Unpack it with another program, such as unzip.</source>
        <translation>%1 est compressé avec Deflate64, et il est endommagé ou nécessite libunarr. Décompressez-le avec un autre programme, comme unzip.</translation>
    </message>
    <message>
        <source>%1 has only half of its logo, so of the real consoles only a Game Boy Color would start it.</source>
        <translation>%1 n’a que la moitié de son logo&#xa0;; parmi les vraies consoles, seule une Game Boy Color le lancerait.</translation>
    </message>
    <message>
        <source>%1 is a build for the Analogue Pocket, which no Game Boy can run. Use the game&apos;s .gb or .gbc file.</source>
        <translation>%1 est une version pour l’Analogue Pocket, qu’aucune Game Boy ne peut lancer. Utilisez le fichier .gb ou .gbc du jeu.</translation>
    </message>
    <message>
        <source>%1 has a GBX footer that is damaged, or of an unknown version.</source>
        <translation>%1 a un bloc GBX endommagé ou de version inconnue.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: it is not named after the cartridge.</source>
        <translation>Le patch %1 n’a pas été appliqué&#xa0;: il ne porte pas le nom de la cartouche.</translation>
    </message>
    <message>
        <source>%1 is packed more than %2 layers deep. Unpack it first.</source>
        <translation>%1 est compressé sur plus de %2 niveaux. Décompressez-le d’abord.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a Game Genie or GameShark code, and is left out. A line reads like &quot;on 010238CD: Endless lives&quot;.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» n’est pas un code Game Genie ou GameShark et est ignoré. Une ligne s’écrit «&#xa0;on 010238CD: Vies infinies&#xa0;».</translation>
    </message>
    <message>
        <source>%1 was saved before Dotwire patched or rearranged this cartridge. If the game goes wrong, reset it.</source>
        <translation>%1 a été enregistré avant que Dotwire ne patche ou ne réorganise cette cartouche. Si le jeu fonctionne mal, réinitialisez-le.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a setting, and is ignored. A line reads like &quot;scale=3&quot;.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» n’est pas un réglage et est ignoré. Une ligne s’écrit «&#xa0;scale=3&#xa0;».</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; has a value that makes no sense, so the default is used.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» a une valeur qui n’a pas de sens&#xa0;; la valeur par défaut est utilisée.</translation>
    </message>
    <message>
        <source>The patch %1 was not applied: only one patch can be used at a time.</source>
        <translation>Le patch %1 n’a pas été appliqué&#xa0;: un seul peut l’être.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is left out, because it has no complete Game Genie or GameShark code.</source>
        <translation>%1, ligne %2 : « %3 » est ignoré, faute de code Game Genie ou GameShark complet.</translation>
    </message>
    <message>
        <source>%1 has no cheats in RetroArch’s format, with lines such as cheat0_code = &quot;010238CD&quot;.</source>
        <translation>%1 ne contient aucun code au format de RetroArch, avec des lignes comme cheat0_code = &quot;010238CD&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a state that Dotwire can load: it is damaged, or has no BESS blocks.</source>
        <translation>%1 n’est ni un état de Dotwire ni un état avec des blocs BESS, ou bien il est endommagé.</translation>
    </message>
    <message>
        <source>Video needs the program FFmpeg. Install the package ffmpeg and try again.</source>
        <translation>La vidéo nécessite le programme FFmpeg. Installez le paquet ffmpeg, puis réessayez.</translation>
    </message>
    <message>
        <source>%1 cannot be written: a video’s name ends in .mp4 or .gif.</source>
        <translation>Impossible d’écrire %1&#xa0;: le nom d’une vidéo se termine par .mp4 ou .gif.</translation>
    </message>
    <message>
        <source>%1 ends early: the disk is full. What was written is kept.</source>
        <translation>%1 s’arrête avant la fin&#xa0;: le disque est plein. Ce qui a été écrit est conservé.</translation>
    </message>
    <message>
        <source>%1 ends early: FFmpeg was stopped. What was written is kept.</source>
        <translation>%1 s’arrête avant la fin&#xa0;: FFmpeg a été arrêté. Ce qui a été écrit est conservé.</translation>
    </message>
    <message>
        <source>%1 ends early. What was written is kept. FFmpeg says: %2</source>
        <translation>%1 s’arrête avant la fin. Ce qui a été écrit est conservé. FFmpeg indique&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 cannot be started: %2.</source>
        <translation>Impossible de lancer %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The game has started again with the save that you chose.</source>
        <translation>Le jeu a redémarré avec la sauvegarde choisie.</translation>
    </message>
    <message>
        <source>%1 is not a battery save.</source>
        <translation>%1 n’est pas une sauvegarde.</translation>
    </message>
    <message>
        <source>Player 2’s save is in use in another window. Copy the save from that window.</source>
        <translation>La sauvegarde du joueur 2 est utilisée dans une autre fenêtre. Faites la copie depuis cette fenêtre.</translation>
    </message>
    <message>
        <source>%1 has more than 64 million pixels. Choose a smaller picture.</source>
        <translation>%1 a plus de 64 millions de pixels. Choisissez une image plus petite.</translation>
    </message>
    <message>
        <source>%1 is not a PNG picture.</source>
        <translation>%1 n’est pas une image PNG.</translation>
    </message>
    <message>
        <source>%1 is a state of another number of consoles: it has %2, not %3.</source>
        <translation>%1 est un état d’un autre nombre de consoles : il en a %2, et non %3.</translation>
    </message>
    <message>
        <source>%1 cannot be loaded while another program is plugged in.</source>
        <translation>Impossible de charger %1 tant qu’un autre programme est branché.</translation>
    </message>
    <message>
        <source>In network play the camera sees the test card.</source>
        <translation>En jeu en réseau, l’appareil photo voit la mire.</translation>
    </message>
    <message>
        <source>While buttons are recorded, the camera keeps seeing this picture.</source>
        <translation>Pendant l’enregistrement des boutons, l’appareil photo continue de voir cette image.</translation>
    </message>
    <message>
        <source>%1 is not a picture that Dotwire can read.</source>
        <translation>%1 n’est pas une image que Dotwire sait lire.</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a record of a .cdb file.</source>
        <translation>%1, ligne %2&#xa0;: «&#xa0;%3&#xa0;» n’est pas un enregistrement de fichier .cdb.</translation>
    </message>
</context>
<context>
    <name>dotwire::CallDialog</name>
    <message>
        <source>C&amp;hoose cartridge…</source>
        <translation>C&amp;hoisir la cartouche…</translation>
    </message>
    <message>
        <source>Connected. Waiting for your partner to be ready…</source>
        <translation>Connecté. En attente de votre partenaire…</translation>
    </message>
    <message>
        <source>%1 is not your partner’s cartridge, “%2”. It has to be exactly the same version.</source>
        <translation>%1 n’est pas la cartouche de votre partenaire, «&#xa0;%2&#xa0;». Il faut exactement la même version.</translation>
    </message>
    <message>
        <source>%1 of %2 players are here. Waiting for the others…</source>
        <translation>%1 joueurs sur %2 sont là. En attente des autres…</translation>
    </message>
    <message>
        <source>Your partner is playing “%1”. Every console runs on each computer, so Dotwire needs your own copy of that cartridge.</source>
        <translation>Votre partenaire joue à « %1 ». Toutes les consoles tournent sur chaque ordinateur : Dotwire a donc besoin de votre propre copie de cette cartouche.</translation>
    </message>
</context>
<context>
    <name>dotwire::CameraFeed</name>
    <message>
        <source>The camera sees the test card.</source>
        <translation>L’appareil photo voit la mire.</translation>
    </message>
    <message>
        <source>The camera has no photos yet</source>
        <translation>L’appareil n’a pas encore de photos</translation>
    </message>
    <message numerus="yes">
        <source>%n photos saved in %1</source>
        <translation>
            <numerusform>%n photo enregistrée dans %1</numerusform>
            <numerusform>%n photos enregistrées dans %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>dotwire::DebugLink</name>
    <message>
        <source>%1 was rebuilt, and has started again.</source>
        <translation>%1 a été recompilé et a redémarré.</translation>
    </message>
    <message>
        <source>%1 has been rebuilt since it was opened, so the symbols may not fit the game that is running. Open it again to run the new one.</source>
        <translation>%1 a été recompilé depuis son ouverture&#xa0;: les symboles peuvent ne pas correspondre au jeu en cours. Rouvrez-le pour lancer la nouvelle version.</translation>
    </message>
</context>
<context>
    <name>dotwire::DebuggerWindow</name>
    <message>
        <source>&amp;Continue</source>
        <translation>&amp;Continuer</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>&amp;Pause</translation>
    </message>
    <message>
        <source>&amp;Step</source>
        <translation>P&amp;as à pas</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>S&amp;uivant</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>&amp;Sortir</translation>
    </message>
    <message>
        <source>Fra&amp;me</source>
        <translation>&amp;Image</translation>
    </message>
    <message>
        <source>Step &amp;back</source>
        <translation>Pas &amp;en arrière</translation>
    </message>
    <message>
        <source>&amp;Run back</source>
        <translation>E&amp;xécuter à rebours</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Débogueur</translation>
    </message>
    <message>
        <source>&amp;Debug</source>
        <translation>&amp;Déboguer</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>&amp;Other console</source>
        <translation>Au&amp;tre console</translation>
    </message>
    <message>
        <source>Rese&amp;t the game</source>
        <translation>&amp;Redémarrer le jeu</translation>
    </message>
    <message>
        <source>&amp;Undo patch</source>
        <translation>A&amp;nnuler le patch</translation>
    </message>
    <message>
        <source>Sa&amp;ve crash report…</source>
        <translation>Enre&amp;gistrer le rapport de plantage…</translation>
    </message>
    <message>
        <source>C&amp;lose and play on</source>
        <translation>&amp;Fermer et continuer à jouer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Disassembly</source>
        <translation>Désassemblage</translation>
    </message>
    <message>
        <source>Command line</source>
        <translation>Ligne de commande</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registres</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>Pile d’appels</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>Tile maps</source>
        <translation>Cartes de tuiles</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historique</translation>
    </message>
    <message>
        <source>Hardware</source>
        <translation>Matériel</translation>
    </message>
    <message>
        <source>Link cable</source>
        <translation>Câble Link</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tuiles</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objets</translation>
    </message>
    <message>
        <source>Palettes</source>
        <translation>Palettes</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Memory map</source>
        <translation>Plan mémoire</translation>
    </message>
    <message>
        <source>Show &amp;all views at once</source>
        <translation>&amp;Afficher toutes les vues à la fois</translation>
    </message>
    <message>
        <source>&amp;Reset the layout</source>
        <translation>&amp;Réinitialiser la disposition</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Stopped at %1</source>
        <translation>Arrêté en %1</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2 (Player %3)</source>
        <translation>%1 - Débogueur&#xa0;: %2 (joueur %3)</translation>
    </message>
    <message>
        <source>%1 - Debugger: %2</source>
        <translation>%1 - Débogueur&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1, frame %2</source>
        <translation>%1, image %2</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>Super Game Boy</translation>
    </message>
</context>
<context>
    <name>dotwire::GameList</name>
    <message>
        <source>Favourite</source>
        <translation>Favori</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Aujourd’hui</translation>
    </message>
    <message>
        <source>Yesterday</source>
        <translation>Hier</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>Cannot be played</source>
        <translation>Ne peut pas être lancé</translation>
    </message>
</context>
<context>
    <name>dotwire::GamePage</name>
    <message>
        <source>● Recording</source>
        <translation>● Enregistrement</translation>
    </message>
    <message>
        <source>Click here to resume from %1</source>
        <translation>Cliquez ici pour reprendre la partie du %1</translation>
    </message>
    <message>
        <source>Press %1 or click here to resume from %2</source>
        <translation>Appuyez sur %1 ou cliquez ici pour reprendre la partie du %2</translation>
    </message>
    <message>
        <source>Round trip %1 ms</source>
        <translation>Ping %1 ms</translation>
    </message>
</context>
<context>
    <name>dotwire::GameWindow</name>
    <message>
        <source>%1 (Player %2) - Dotwire</source>
        <translation>%1 (joueur %2) - Dotwire</translation>
    </message>
    <message>
        <source>%1 - Dotwire</source>
        <translation>%1 - Dotwire</translation>
    </message>
    <message>
        <source>Dotwire</source>
        <translation>Dotwire</translation>
    </message>
</context>
<context>
    <name>dotwire::Gamepads</name>
    <message>
        <source>Gamepad</source>
        <translation>Manette</translation>
    </message>
    <message>
        <source>Gamepads cannot be used: %1</source>
        <translation>Les manettes sont inutilisables&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>dotwire::InputRouter</name>
    <message>
        <source>Player %1’s gamepad: %2</source>
        <translation>Manette du joueur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Player %1’s gamepad is unplugged</source>
        <translation>La manette du joueur %1 est débranchée</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryMenus</name>
    <message>
        <source>Last played</source>
        <translation>Dernière partie</translation>
    </message>
    <message>
        <source>Time played</source>
        <translation>Temps de jeu</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>Add a folder of games</source>
        <translation>Ajouter un dossier de jeux</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Remove from the library</source>
        <translation>Retirer de la bibliothèque</translation>
    </message>
    <message>
        <source>Look for new games</source>
        <translation>Chercher de nouveaux jeux</translation>
    </message>
    <message>
        <source>All games</source>
        <translation>Tous les jeux</translation>
    </message>
    <message>
        <source>Favourites</source>
        <translation>Favoris</translation>
    </message>
</context>
<context>
    <name>dotwire::LibraryPage</name>
    <message>
        <source>Type to search</source>
        <translation>Tapez pour chercher</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Games</source>
        <translation>Jeux</translation>
    </message>
    <message>
        <source>Sort by</source>
        <translation>Trier par</translation>
    </message>
    <message>
        <source>Add a folder…</source>
        <translation>Ajouter un dossier…</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Jouer</translation>
    </message>
    <message>
        <source>Favourite</source>
        <translation>Favori</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Afficher</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Looking for games…</source>
        <translation>Recherche de jeux…</translation>
    </message>
    <message numerus="yes">
        <source>%n games</source>
        <translation>
            <numerusform>%n jeu</numerusform>
            <numerusform>%n jeux</numerusform>
        </translation>
    </message>
    <message>
        <source>Checking file %L1 of %L2…</source>
        <translation>Vérification du fichier %L1 sur %L2…</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>Impossible de lire %1.</translation>
    </message>
    <message>
        <source>No game matches your search.</source>
        <translation>Aucun jeu ne correspond à la recherche.</translation>
    </message>
    <message>
        <source>No favourites yet. Give a game a star to keep it here.</source>
        <translation>Pas encore de favoris. Donnez une étoile à un jeu pour le retrouver ici.</translation>
    </message>
    <message>
        <source>No games were found in this folder.</source>
        <translation>Aucun jeu trouvé dans ce dossier.</translation>
    </message>
</context>
<context>
    <name>dotwire::LinkBar</name>
    <message>
        <source>Player %1, linked</source>
        <translation>Joueur %1, relié</translation>
    </message>
    <message>
        <source>Player %1</source>
        <translation>Joueur %1</translation>
    </message>
    <message>
        <source>The link cable is plugged in. Dots run along it while the consoles exchange data.</source>
        <translation>Le câble Link est branché. Des points le parcourent quand les consoles communiquent.</translation>
    </message>
    <message>
        <source>The four-player adapter is plugged in. Dots run along its cable while the consoles exchange data.</source>
        <translation>L’adaptateur quatre joueurs est branché. Des points parcourent son câble quand les consoles communiquent.</translation>
    </message>
</context>
<context>
    <name>dotwire::NearbyHosts</name>
    <message>
        <source>None so far</source>
        <translation>Aucune pour l’instant</translation>
    </message>
    <message>
        <source>%1, %2 of %3 players, at %4</source>
        <translation>%1, %2 sur %3 joueurs, à %4</translation>
    </message>
</context>
<context>
    <name>dotwire::OverlayMenu</name>
    <message>
        <source>Continue</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
</context>
<context>
    <name>dotwire::PaperView</name>
    <message>
        <source>Printed sheets</source>
        <translation>Feuilles imprimées</translation>
    </message>
    <message>
        <source>Sheet %1</source>
        <translation>Feuille %1</translation>
    </message>
</context>
<context>
    <name>dotwire::Playback</name>
    <message>
        <source>Rewinding</source>
        <translation>Rembobinage</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>En pause</translation>
    </message>
    <message>
        <source>Fast-forward</source>
        <translation>Avance rapide</translation>
    </message>
    <message>
        <source>Slow motion</source>
        <translation>Ralenti</translation>
    </message>
    <message>
        <source>Asking your partner…</source>
        <translation>Demande envoyée à votre partenaire…</translation>
    </message>
    <message>
        <source>Waiting for your partner…</source>
        <translation>En attente de votre partenaire…</translation>
    </message>
    <message>
        <source>Waiting for the other program…</source>
        <translation>En attente de l’autre programme…</translation>
    </message>
</context>
<context>
    <name>dotwire::Player</name>
    <message>
        <source>Cheats are off in network play</source>
        <translation>Les codes de triche sont désactivés en réseau</translation>
    </message>
    <message>
        <source>A report is in %1</source>
        <translation>Un rapport se trouve dans %1</translation>
    </message>
    <message>
        <source>Stopped recording buttons</source>
        <translation>L’enregistrement des boutons est terminé</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Votre jeu continue, câble débranché.</translation>
    </message>
    <message>
        <source>The camera sees a test card. Change that in Tools › Pocket Camera</source>
        <translation>L’appareil photo voit une mire. À changer dans Outils › Pocket Camera</translation>
    </message>
    <message>
        <source>The first Super Game Boy has no link port. Choose the second under Game › Model.</source>
        <translation>Le premier Super Game Boy n’a pas de port Link. Choisissez le second dans Jeu › Modèle.</translation>
    </message>
</context>
<context>
    <name>dotwire::Presenter</name>
    <message>
        <source>Your shader needs OpenGL, which is not in use.</source>
        <translation>Votre shader a besoin d’OpenGL, qui n’est pas utilisé.</translation>
    </message>
    <message>
        <source>No shader file has been chosen.</source>
        <translation>Aucun fichier de shader n’a été choisi.</translation>
    </message>
</context>
<context>
    <name>dotwire::Printouts</name>
    <message>
        <source>Print saved as %1</source>
        <translation>Impression enregistrée sous %1</translation>
    </message>
</context>
<context>
    <name>dotwire::ProgramBar</name>
    <message>
        <source>Unplug</source>
        <translation>Débrancher</translation>
    </message>
    <message>
        <source>You can keep playing, with the cable unplugged.</source>
        <translation>Votre jeu continue, câble débranché.</translation>
    </message>
    <message>
        <source>Waiting for a program to call %1…</source>
        <translation>En attente d’un programme sur %1…</translation>
    </message>
    <message>
        <source>Connecting at %1…</source>
        <translation>Connexion sur %1…</translation>
    </message>
    <message>
        <source>Linked to another program. Rewind, loading states and run-ahead are off.</source>
        <translation>Relié à un autre programme. Rembobinage, chargement d’états et anticipation désactivés.</translation>
    </message>
</context>
<context>
    <name>dotwire::Rebinder</name>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>player %1’s %2</source>
        <translation>«&#xa0;%2&#xa0;» du joueur %1</translation>
    </message>
    <message>
        <source>%1 is already in use for %2.</source>
        <translation>%1 sert déjà pour %2.</translation>
    </message>
    <message>
        <source>Press a key or a pad’s button for %1. Escape cancels.</source>
        <translation>Appuyez sur une touche ou un bouton de manette pour %1. Échap annule.</translation>
    </message>
    <message>
        <source>Your answer also counts for that player’s other keys.</source>
        <translation>Votre réponse vaut aussi pour les autres touches de ce joueur.</translation>
    </message>
    <message>
        <source>Press the keys, or one or more buttons of a pad, for %1. Escape cancels.</source>
        <translation>Appuyez sur les touches, ou sur un ou plusieurs boutons d’une manette, pour %1. Échap annule.</translation>
    </message>
</context>
<context>
    <name>dotwire::Records</name>
    <message>
        <source>%1 is from a newer Dotwire, so changes to the library are not kept.</source>
        <translation>%1 vient d’un Dotwire plus récent : les modifications de la bibliothèque ne sont pas conservées.</translation>
    </message>
    <message>
        <source>%1 is damaged, so the library starts empty.</source>
        <translation>%1 est endommagé : la bibliothèque démarre vide.</translation>
    </message>
    <message>
        <source>The library’s file was damaged. It is kept as %1.</source>
        <translation>Le fichier de la bibliothèque était endommagé. Il est conservé sous %1.</translation>
    </message>
</context>
<context>
    <name>dotwire::SaveOfferBar</name>
    <message>
        <source>L&amp;oad it</source>
        <translation>&amp;La charger</translation>
    </message>
    <message>
        <source>&amp;Keep this one</source>
        <translation>&amp;Garder celle-ci</translation>
    </message>
    <message>
        <source>This game has a newer save, from %1.</source>
        <translation>Ce jeu a une sauvegarde plus récente, du %1.</translation>
    </message>
    <message>
        <source>This game has another save, from %1.</source>
        <translation>Ce jeu a une autre sauvegarde, du %1.</translation>
    </message>
    <message>
        <source>It was played in the folder “%1”.</source>
        <translation>Elle a été jouée dans le dossier «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Loading it starts the game again. Either way, both saves are kept.</source>
        <translation>La charger redémarre le jeu. Dans tous les cas, les deux sauvegardes sont conservées.</translation>
    </message>
</context>
<context>
    <name>dotwire::Screen</name>
    <message>
        <source>Game screen</source>
        <translation>Écran du jeu</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Son coupé</translation>
    </message>
</context>
<context>
    <name>dotwire::SettingsDialog</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Paramètres</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Raccourcis</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Vidéo</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Système</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>Les modifications s’appliquent aussitôt.</translation>
    </message>
    <message>
        <source>Swap them</source>
        <translation>Les échanger</translation>
    </message>
    <message>
        <source>Use it here instead</source>
        <translation>L’utiliser plutôt ici</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Super Game Boy</source>
        <translation>Super Game Boy</translation>
    </message>
</context>
<context>
    <name>dotwire::StartPage</name>
    <message>
        <source>Dotwire</source>
        <translation>Dotwire</translation>
    </message>
    <message>
        <source>Game Boy and Game Boy Color</source>
        <translation>Game Boy et Game Boy Color</translation>
    </message>
    <message>
        <source>Recent games</source>
        <translation>Jeux récents</translation>
    </message>
    <message>
        <source>Open a cartridge…</source>
        <translation>Ouvrir une cartouche…</translation>
    </message>
    <message>
        <source>Play the demo</source>
        <translation>Jouer à la démo</translation>
    </message>
    <message>
        <source>Demo for two players</source>
        <translation>Démo à deux joueurs</translation>
    </message>
    <message>
        <source>or drop a cartridge or a folder on this window</source>
        <translation>ou déposez une cartouche ou un dossier sur cette fenêtre</translation>
    </message>
    <message>
        <source>%1 cannot be read.</source>
        <translation>Impossible de lire %1.</translation>
    </message>
    <message>
        <source>No games were found in %1.</source>
        <translation>Aucun jeu trouvé dans %1.</translation>
    </message>
    <message>
        <source>Add a folder of games…</source>
        <translation>Ajouter un dossier de jeux…</translation>
    </message>
    <message>
        <source>Folders of games…</source>
        <translation>Dossiers de jeux…</translation>
    </message>
</context>
<context>
    <name>dotwire::VideoCapture</name>
    <message>
        <source>Recording video</source>
        <translation>Enregistrement de la vidéo</translation>
    </message>
    <message>
        <source>Nothing has been played yet</source>
        <translation>Rien n’a encore été joué</translation>
    </message>
    <message>
        <source>Saving the video…</source>
        <translation>Enregistrement de la vidéo…</translation>
    </message>
    <message>
        <source>Video saved as %1</source>
        <translation>Vidéo enregistrée sous %1</translation>
    </message>
</context>
<context>
    <name>dotwire::Webcam</name>
    <message>
        <source>No webcam was found. If there is one, install the package %1.</source>
        <translation>Aucune webcam n’a été trouvée. S’il y en a une, installez le paquet %1.</translation>
    </message>
    <message>
        <source>The webcam cannot be used: %1</source>
        <translation>Impossible d’utiliser la webcam : %1</translation>
    </message>
</context>
<context>
    <name>dotwire::WindowManager</name>
    <message>
        <source>&amp;%1  %2</source>
        <translation>&amp;%1  %2</translation>
    </message>
    <message>
        <source>No other window has a game that can be linked</source>
        <translation>Aucune autre fenêtre n’a de port Link libre</translation>
    </message>
</context>
<context>
    <name>net</name>
    <message>
        <source>Ignoring malformed or oversized packets from a stranger.</source>
        <translation>Les paquets incorrects ou trop gros d’un inconnu sont ignorés.</translation>
    </message>
    <message>
        <source>Your partner has left.</source>
        <translation>Votre partenaire a quitté la partie.</translation>
    </message>
    <message>
        <source>Your partner has another version of Dotwire. Both players need the same.</source>
        <translation>Votre partenaire a une autre version de Dotwire. Les deux joueurs doivent avoir la même.</translation>
    </message>
    <message>
        <source>Your partner has no copy of your cartridge. Each player needs both.</source>
        <translation>Votre partenaire n’a pas de copie de votre cartouche. Chaque joueur doit avoir les deux.</translation>
    </message>
    <message>
        <source>Your partner’s Dotwire got a malformed packet, and has ended the link.</source>
        <translation>Le Dotwire de votre partenaire a reçu un paquet incorrect et a coupé la liaison.</translation>
    </message>
    <message>
        <source>The game has gone differently on the two computers, so the link has ended.</source>
        <translation>Le jeu a divergé entre les deux ordinateurs&#xa0;; la liaison a donc été coupée.</translation>
    </message>
    <message>
        <source>The connection to your partner is lost.</source>
        <translation>La connexion avec votre partenaire est perdue.</translation>
    </message>
    <message>
        <source>Your partner has paused</source>
        <translation>Votre partenaire a mis en pause</translation>
    </message>
    <message>
        <source>An earlier request has not been answered yet.</source>
        <translation>Une demande précédente est encore sans réponse.</translation>
    </message>
    <message>
        <source>Your partner did not agree</source>
        <translation>Votre partenaire a refusé</translation>
    </message>
    <message>
        <source>The state is over %1 MiB when packed, which is too large to send.</source>
        <translation>Compressé, l’état dépasse %1 Mio&#xa0;: il est trop volumineux pour être envoyé.</translation>
    </message>
    <message>
        <source>%1 has no IPv4 address: %2.</source>
        <translation>%1 n’a pas d’adresse IPv4&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The host at %1 has another version of Dotwire. Both players need the same.</source>
        <translation>L’hôte %1 a une autre version de Dotwire. Les deux joueurs doivent avoir la même.</translation>
    </message>
    <message>
        <source>The host at %1 refused: the code is wrong.</source>
        <translation>L’hôte %1 a refusé&#xa0;: le code est incorrect.</translation>
    </message>
    <message>
        <source>No answer from %1. Check the address, that the host is waiting, and that its router lets that UDP port through.</source>
        <translation>Aucune réponse de %1. Vérifiez l’adresse, que l’hôte attend bien et que son routeur laisse passer ce port UDP.</translation>
    </message>
    <message>
        <source>The host at %1 could not prove that it knows the code.</source>
        <translation>L’hôte %1 n’a pas pu prouver qu’il connaît le code.</translation>
    </message>
    <message>
        <source>Turned away %1, which sent a malformed packet.</source>
        <translation>%1 a été refusé&#xa0;: paquet incorrect.</translation>
    </message>
    <message>
        <source>Turned away %1, which has another version of Dotwire.</source>
        <translation>%1 a été refusé&#xa0;: autre version de Dotwire.</translation>
    </message>
    <message>
        <source>Turned away %1, which gave a wrong code.</source>
        <translation>%1 a été refusé&#xa0;: code incorrect.</translation>
    </message>
    <message>
        <source>Dotwire cannot listen at %1: %2.</source>
        <translation>Dotwire ne peut pas écouter sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot use the network: %1.</source>
        <translation>Dotwire ne peut pas utiliser le réseau&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Close the debugger first: it cannot stop your partner’s computer.</source>
        <translation>Fermez d’abord le débogueur&#xa0;: il ne peut pas arrêter l’ordinateur de votre partenaire.</translation>
    </message>
    <message>
        <source>This game is linked to another window. Disconnect it first.</source>
        <translation>Ce jeu est relié à une autre fenêtre. Déconnectez-le d’abord.</translation>
    </message>
    <message>
        <source>Your game has crashed: an illegal opcode has locked the CPU.</source>
        <translation>Votre jeu a planté&#xa0;: un opcode illégal a bloqué le processeur.</translation>
    </message>
    <message>
        <source>Your partner is playing again</source>
        <translation>Votre partenaire reprend</translation>
    </message>
    <message>
        <source>A malformed or oversized packet arrived, so the link has ended.</source>
        <translation>Un paquet incorrect ou trop gros est arrivé&#xa0;; la liaison a donc été coupée.</translation>
    </message>
    <message>
        <source>The host at %1 closed the connection.</source>
        <translation>L’hôte %1 a interrompu la connexion.</translation>
    </message>
    <message>
        <source>The settings say to host at %1, which is not an IPv4 address.</source>
        <translation>Les paramètres demandent d’écouter sur %1, qui n’est pas une adresse IPv4.</translation>
    </message>
    <message>
        <source>The other program has closed the link.</source>
        <translation>L’autre programme a fermé la liaison.</translation>
    </message>
    <message>
        <source>The other program has stopped answering.</source>
        <translation>L’autre programme ne répond plus.</translation>
    </message>
    <message>
        <source>No program that speaks BGB’s link protocol answers at %1.</source>
        <translation>Aucun programme parlant le protocole de liaison de BGB ne répond sur %1.</translation>
    </message>
    <message>
        <source>The link at %1 has broken: %2.</source>
        <translation>La liaison sur %1 est rompue : %2.</translation>
    </message>
    <message>
        <source>Dotwire cannot connect to %1: %2.</source>
        <translation>Dotwire ne peut pas se connecter à %1 : %2.</translation>
    </message>
    <message>
        <source>The other program sent something that is not BGB’s link protocol.</source>
        <translation>L’autre programme a envoyé autre chose que le protocole de liaison de BGB.</translation>
    </message>
    <message>
        <source>The other program does not speak version 1.4 of BGB’s link protocol.</source>
        <translation>L’autre programme ne parle pas la version 1.4 du protocole de liaison de BGB.</translation>
    </message>
    <message>
        <source>The connection has dropped. It has %1 seconds to come back.</source>
        <translation>La connexion est coupée. Elle a %1 secondes pour revenir.</translation>
    </message>
    <message>
        <source>Turned away a guest for whose players there is no room.</source>
        <translation>Un invité a été refusé : il n’y a pas de place pour ses joueurs.</translation>
    </message>
    <message>
        <source>Player %1 has left</source>
        <translation>Le joueur %1 a quitté la partie</translation>
    </message>
    <message>
        <source>The connection to player %1 is lost</source>
        <translation>La connexion avec le joueur %1 est perdue</translation>
    </message>
    <message>
        <source>Player %1 is unplugged: the game has gone differently there</source>
        <translation>Le joueur %1 est débranché : sa partie s’est déroulée autrement</translation>
    </message>
    <message>
        <source>State loaded for all players</source>
        <translation>État chargé pour tous les joueurs</translation>
    </message>
    <message>
        <source>Rewound for all players</source>
        <translation>Rembobiné pour tous les joueurs</translation>
    </message>
    <message>
        <source>Asking the router…</source>
        <translation>Demande au routeur…</translation>
    </message>
    <message>
        <source>The router has opened the port. The public address is %1.</source>
        <translation>Le routeur a ouvert le port. L’adresse publique est %1.</translation>
    </message>
    <message>
        <source>No router answered. In its settings, switch UPnP on or forward UDP port %1 to this computer.</source>
        <translation>Aucun routeur n’a répondu. Dans ses réglages, activez l’UPnP ou redirigez le port UDP %1 vers cet ordinateur.</translation>
    </message>
    <message>
        <source>The router refused. In its settings, let this computer open ports or forward UDP port %1 to it.</source>
        <translation>Le routeur a refusé. Dans ses réglages, autorisez cet ordinateur à ouvrir des ports ou redirigez-lui le port UDP %1.</translation>
    </message>
    <message>
        <source>Your router shares its public address with others, so nobody outside can reach it. Let another player host, or join a VPN together.</source>
        <translation>Votre routeur partage son adresse publique avec d’autres : personne ne peut le joindre de l’extérieur. Laissez un autre joueur héberger, ou rejoignez un même VPN.</translation>
    </message>
    <message>
        <source>The host has no room for so many more players.</source>
        <translation>L’hôte n’a pas de place pour autant de joueurs en plus.</translation>
    </message>
    <message>
        <source>The host at %1 has all its players already.</source>
        <translation>L’hôte %1 a déjà tous ses joueurs.</translation>
    </message>
    <message>
        <source>Four games are linked already, so there is no room for another.</source>
        <translation>Quatre jeux sont déjà reliés : il n’y a pas de place pour un autre.</translation>
    </message>
</context>
</TS>
