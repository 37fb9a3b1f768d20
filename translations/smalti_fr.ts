<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>BoundaryDrag</name>
    <message>
        <source>Move Boundary</source>
        <translation>Déplacer la frontière</translation>
    </message>
</context>
<context>
    <name>Controls</name>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Drag out as a file</source>
        <translation>Glisser comme fichier</translation>
    </message>
</context>
<context>
    <name>ExportChoice</name>
    <message>
        <source>WAV, 24-bit</source>
        <translation>WAV, 24 bits</translation>
    </message>
    <message>
        <source>WAV, 16-bit</source>
        <translation>WAV, 16 bits</translation>
    </message>
    <message>
        <source>WAV, 32-bit float</source>
        <translation>WAV, 32 bits flottants</translation>
    </message>
    <message>
        <source>FLAC, 24-bit</source>
        <translation>FLAC, 24 bits</translation>
    </message>
    <message>
        <source>FLAC, 16-bit</source>
        <translation>FLAC, 16 bits</translation>
    </message>
    <message>
        <source>AIFF, 24-bit</source>
        <translation>AIFF, 24 bits</translation>
    </message>
    <message>
        <source>AIFF, 16-bit</source>
        <translation>AIFF, 16 bits</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Fréq. d’éch.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Inchangée</translation>
    </message>
    <message>
        <source>Reaper project</source>
        <translation>Projet Reaper</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Partition</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Sample &amp;rate:</source>
        <translation>F&amp;réquence d’échantillonnage&#xa0;:</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Without loss</source>
        <translation>Sans perte</translation>
    </message>
    <message>
        <source>Without loss, a whole file is copied, and the rest is 24-bit WAV, or float where that would clip</source>
        <translation>Sans perte, un fichier entier est copié, et le reste est en WAV 24 bits, ou flottant s’il y aurait écrêtage</translation>
    </message>
    <message>
        <source>For&amp;mat:</source>
        <translation>For&amp;mat&#xa0;:</translation>
    </message>
    <message>
        <source>Mix and stems, 24-bit WAV</source>
        <translation>Mixage et stems, WAV 24 bits</translation>
    </message>
    <message>
        <source>Mix and stems, 32-bit float WAV</source>
        <translation>Mixage et stems, WAV 32 bits flottants</translation>
    </message>
    <message>
        <source>Ardour session</source>
        <translation>Session Ardour</translation>
    </message>
    <message>
        <source>MIDI file with its SFZ instrument</source>
        <translation>Fichier MIDI avec son instrument SFZ</translation>
    </message>
    <message>
        <source>SFZ instrument</source>
        <translation>Instrument SFZ</translation>
    </message>
    <message>
        <source>Tracks or stems</source>
        <translation>Pistes ou stems</translation>
    </message>
    <message>
        <source>One for each layer</source>
        <translation>Par couche</translation>
    </message>
    <message>
        <source>One for each tag</source>
        <translation>Par étiquette</translation>
    </message>
    <message>
        <source>One for each sound</source>
        <translation>Par son</translation>
    </message>
    <message>
        <source>Copy every sound into the project, so that it can be &amp;moved</source>
        <translation>Copier tous les sons dans le projet, pour pouvoir le &amp;déplacer</translation>
    </message>
    <message>
        <source>Tra&amp;cks or stems:</source>
        <translation>&amp;Pistes ou stems&#xa0;:</translation>
    </message>
</context>
<context>
    <name>FileDialogs</name>
    <message>
        <source>Sounds (%1);;All files (*)</source>
        <translation>Sons (%1);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Sounds and MIDI files (%1 *.mid *.midi);;All files (*)</source>
        <translation>Sons et fichiers MIDI (%1 *.mid *.midi);;Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>GridButton</name>
    <message>
        <source>Change Grid</source>
        <translation>Modifier la grille</translation>
    </message>
    <message>
        <source>Half the tempo</source>
        <translation>La moitié du tempo</translation>
    </message>
    <message>
        <source>Twice the tempo</source>
        <translation>Le double du tempo</translation>
    </message>
    <message>
        <source>Bar Here</source>
        <translation>Mesure ici</translation>
    </message>
    <message>
        <source>A bar begins where you last clicked in the lanes</source>
        <translation>Une mesure commence là où vous avez cliqué en dernier dans les pistes</translation>
    </message>
    <message>
        <source>As Found</source>
        <translation>Comme trouvé</translation>
    </message>
    <message>
        <source>Go back to the tempo and the downbeat that were found</source>
        <translation>Revenir au tempo et au premier temps trouvés</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Tempo and grid</source>
        <translation>Tempo et grille</translation>
    </message>
    <message>
        <source>%1 bpm</source>
        <translation>%1 bpm</translation>
    </message>
    <message>
        <source>No tempo</source>
        <translation>Sans tempo</translation>
    </message>
    <message>
        <source>%1. Set the tempo, the bars and the grid, and quantise</source>
        <translation>%1. Régler le tempo, les mesures et la grille, et quantifier</translation>
    </message>
</context>
<context>
    <name>Help</name>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Drag across the map. Space plays or stops, and Esc always stops.</source>
        <translation>Faites glisser le pointeur sur la carte. Espace lance ou arrête la lecture, et Échap l’arrête toujours.</translation>
    </message>
    <message>
        <source>Look</source>
        <translation>Explorer</translation>
    </message>
    <message>
        <source>The wheel zooms, the right button pans, and F shows everything.</source>
        <translation>La molette zoome, le bouton droit déplace la vue et F montre tout.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Sélectionner</translation>
    </message>
    <message>
        <source>Shift+drag draws a lasso; L and B are the lasso and box tools, and T goes back.</source>
        <translation>Maj+glisser trace un lasso&#xa0;; L et B activent le lasso et le rectangle, et T ramène à la cible.</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Étiqueter</translation>
    </message>
    <message>
        <source>Mosaic</source>
        <translation>Mosaïque</translation>
    </message>
    <message>
        <source>Drop a sound on the Mosaic tab, compare the two, and export.</source>
        <translation>Déposez un son sur l’onglet Mosaïque, comparez les deux, puis exportez.</translation>
    </message>
    <message>
        <source>Perform</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>Choose a trigger on the Perform tab, play the map, and record it.</source>
        <translation>Choisissez un déclenchement dans l’onglet Jeu, jouez de la carte et enregistrez.</translation>
    </message>
    <message>
        <source>Vocoder</source>
        <translation>Vocodeur</translation>
    </message>
    <message>
        <source>Drop a sound on the Vocoder tab, or press Live and speak.</source>
        <translation>Déposez un son sur l’onglet Vocodeur, ou appuyez sur Direct et parlez.</translation>
    </message>
    <message>
        <source>Texture</source>
        <translation>Texture</translation>
    </message>
    <message>
        <source>Drop sounds on the Texture tab, and get their blend of timbres from your grains.</source>
        <translation>Déposez des sons sur l’onglet Texture pour obtenir leur mélange de timbres avec vos grains.</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Drop a sound on the Diffusion tab to turn it into a haze.</source>
        <translation>Déposez un son sur l’onglet Diffusion pour le changer en brume.</translation>
    </message>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Select pitched units, choose Learn Instrument, and play any note.</source>
        <translation>Sélectionnez des unités de hauteur définie, choisissez Apprendre un instrument et jouez n’importe quelle note.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Every edit to the corpus is saved at once, and Ctrl+Z undoes it.</source>
        <translation>Chaque modification du corpus est aussitôt enregistrée, et Ctrl+Z l’annule.</translation>
    </message>
    <message>
        <source>Quick Guide</source>
        <translation>Guide rapide</translation>
    </message>
    <message>
        <source>About Smalti</source>
        <translation>À propos de Smalti</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Smalti %1&lt;/h3&gt;&lt;p&gt;A corpus browser and editor for composers, built on the ideas of Thomas M. Stoll (CorpusDB); Edward Costello, Victor Lazzarini and Joseph Timoney (the mosaicing vocoder); Shai Cohen (KL resynthesis and phase diffusion); and Craig Prince, Kevin Wampler and Katarzyna Wilamowska (probabilistic resynthesis).&lt;/p&gt;&lt;p&gt;It is free software under the GNU General Public License, version 3, and comes with no warranty.&lt;/p&gt;&lt;p&gt;The French is model-translated.&lt;/p&gt;</source>
        <translatorcomment>This whole catalogue is model-translated, and has not been reviewed by a French speaker.</translatorcomment>
        <translation>&lt;h3&gt;Smalti %1&lt;/h3&gt;&lt;p&gt;Un explorateur et éditeur de corpus pour les compositeurs, fondé sur les idées de Thomas M. Stoll (CorpusDB)&#xa0;; d’Edward Costello, Victor Lazzarini et Joseph Timoney (le vocodeur à mosaïque)&#xa0;; de Shai Cohen (la resynthèse KL et la diffusion de phase)&#xa0;; et de Craig Prince, Kevin Wampler et Katarzyna Wilamowska (la resynthèse probabiliste).&lt;/p&gt;&lt;p&gt;C’est un logiciel libre sous licence publique générale GNU, version 3, fourni sans aucune garantie.&lt;/p&gt;&lt;p&gt;La traduction française a été faite par un modèle de langage.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Whatever you make is kept in the Pieces list, with the units that it draws on.</source>
        <translation>Tout ce que vous créez est gardé dans la liste Pièces, avec les unités dans lesquelles il puise.</translation>
    </message>
    <message>
        <source>Drop files or folders on the Sounds list. Each sound is cut into units, one dot each.</source>
        <translation>Déposez des fichiers ou des dossiers sur la liste des sons. Chaque son est découpé en unités, un point chacune.</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Trouver</translation>
    </message>
    <message>
        <source>Type words such as &lt;i&gt;snare duration&amp;lt;300ms&lt;/i&gt;, or click a folder. The arrow keys play the list.</source>
        <translation>Tapez des mots comme &lt;i&gt;snare duration&amp;lt;300ms&lt;/i&gt;, ou cliquez sur un dossier. Les flèches font entendre la liste.</translation>
    </message>
    <message>
        <source>1 to 9 give a tag or take it away, Ctrl+L asks for a name, and * gives a star.</source>
        <translation>1 à 9 donnent ou retirent une étiquette, Ctrl+L demande un nom, et * donne une étoile.</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Drop any sound on the map or on Matches, and drag its region to hear what is like it.</source>
        <translation>Déposez un son sur la carte ou sur ses voisins, et faites glisser sa région pour entendre ce qui lui ressemble.</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Emporter</translation>
    </message>
    <message>
        <source>Drag from any list into your DAW, or Ctrl+drag from the map. Ctrl+C copies.</source>
        <translation>Glissez de n’importe quelle liste vers votre séquenceur, ou de la carte avec Ctrl. Ctrl+C copie.</translation>
    </message>
</context>
<context>
    <name>Leaving</name>
    <message>
        <source>Unfinished Work</source>
        <translation>Travail inachevé</translation>
    </message>
    <message>
        <source>&amp;Keep Working</source>
        <translation>&amp;Continuer à travailler</translation>
    </message>
    <message>
        <source>This is not finished yet. Smalti will close the corpus as soon as it is.</source>
        <translation>Ceci n’est pas terminé. Smalti fermera le corpus dès que ce sera fait.</translation>
    </message>
</context>
<context>
    <name>MapChannel</name>
    <message>
        <source>all alike</source>
        <translation>uniforme</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>son</translation>
    </message>
    <message>
        <source>timbre PC %1</source>
        <translation>timbre CP %1</translation>
    </message>
    <message>
        <source>UMAP %1</source>
        <translation>UMAP %1</translation>
    </message>
    <message>
        <source>A principal component of the MFCCs. With 1 and 2 as the axes, units that sound alike lie together</source>
        <translation>Une composante principale des MFCC. Avec 1 et 2 pour axes, les unités qui se ressemblent sont proches</translation>
    </message>
    <message>
        <source>With 1 and 2 as the axes, units that sound alike gather in clumps</source>
        <translation>Avec 1 et 2 pour axes, les unités qui se ressemblent forment des amas</translation>
    </message>
    <message>
        <source>How many units have this one among their ten nearest. The well-connected turn up often in mosaics</source>
        <translation>Nombre d’unités qui comptent celle-ci parmi leurs dix plus proches. Les plus connectées reviennent souvent dans les mosaïques</translation>
    </message>
    <message>
        <source>How long the unit lasts</source>
        <translation>La durée de l’unité</translation>
    </message>
    <message>
        <source>Where the unit starts in its sound</source>
        <translation>L’instant où l’unité commence dans le son</translation>
    </message>
    <message>
        <source>folder</source>
        <translation>dossier</translation>
    </message>
    <message>
        <source>An imported descriptor. Units that lack it lie with the lowest</source>
        <translation>Un descripteur importé. Les unités qui ne l’ont pas sont avec les plus basses</translation>
    </message>
</context>
<context>
    <name>MapOverlay</name>
    <message>
        <source>Drag me to listen</source>
        <translation>Faites-moi glisser pour écouter</translation>
    </message>
    <message>
        <source>lasts %1</source>
        <translation>dure %1</translation>
    </message>
    <message>
        <source>Analysing…</source>
        <translation>Analyse…</translation>
    </message>
    <message>
        <source>Drop sound files or folders here.</source>
        <translation>Déposez ici des fichiers audio ou des dossiers.</translation>
    </message>
    <message>
        <source>or less</source>
        <translation>ou moins</translation>
    </message>
    <message>
        <source>or more</source>
        <translation>ou plus</translation>
    </message>
    <message>
        <source>Laying out the map…</source>
        <translation>Disposition de la carte…</translation>
    </message>
</context>
<context>
    <name>PanelNames</name>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Waveform</source>
        <translation>Onde</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Similarité</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Onglet suivant</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Onglet précédent</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
    <message>
        <source>Browse</source>
        <translation>Parcourir</translation>
    </message>
    <message>
        <source>Make</source>
        <translation>Créer</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Voisins</translation>
    </message>
    <message>
        <source>Suggestions</source>
        <translation>Suggestions</translation>
    </message>
    <message>
        <source>Space plays the piece below. There are more under Pieces.</source>
        <translation>Espace joue la pièce ci-dessous. Il y en a d’autres dans Pièces.</translation>
    </message>
    <message>
        <source>Play It</source>
        <translation>La jouer</translation>
    </message>
    <message>
        <source>A &amp;Piece</source>
        <translation>Une &amp;pièce</translation>
    </message>
</context>
<context>
    <name>PieceActions</name>
    <message>
        <source>Rename Piece</source>
        <translation>Renommer la pièce</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Nom&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
        <translation>&amp;Renommer…</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>D&amp;upliquer</translation>
    </message>
    <message>
        <source>Duplicate Piece</source>
        <translation>Dupliquer la pièce</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Supprimer</translation>
    </message>
    <message>
        <source>Delete Piece</source>
        <translation>Supprimer la pièce</translation>
    </message>
    <message>
        <source>Deleted &quot;%1&quot;. Ctrl+Z undoes it.</source>
        <translation>«&#xa0;%1&#xa0;» supprimée. Ctrl+Z l’annule.</translation>
    </message>
</context>
<context>
    <name>PluginWatch</name>
    <message numerus="yes">
        <source>%Ln plug-in(s) cannot be found or used. No units or tags are lost.</source>
        <translation>
            <numerusform>%Ln plug-in est introuvable ou inutilisable. Aucune unité ni étiquette n’est perdue.</numerusform>
            <numerusform>%Ln plug-ins sont introuvables ou inutilisables. Aucune unité ni étiquette n’est perdue.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln plug-in(s) that pieces use have been updated.</source>
        <translation>
            <numerusform>%Ln plug-in utilisé par des pièces a été mis à jour.</numerusform>
            <numerusform>%Ln plug-ins utilisés par des pièces ont été mis à jour.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the New Version</source>
        <translation>Utiliser la nouvelle version</translation>
    </message>
    <message numerus="yes">
        <source>%Ln plug-in(s) have been updated, and their sounds are missing until they are made again.</source>
        <translation>
            <numerusform>%Ln plug-in a été mis à jour&#xa0;; ses sons manquent tant qu’ils ne sont pas refaits.</numerusform>
            <numerusform>%Ln plug-ins ont été mis à jour&#xa0;; leurs sons manquent tant qu’ils ne sont pas refaits.</numerusform>
        </translation>
    </message>
    <message>
        <source>Make Them Again</source>
        <translation>Les refaire</translation>
    </message>
    <message>
        <source>Use Updated Plug-ins</source>
        <translation>Utiliser les plug-ins mis à jour</translation>
    </message>
</context>
<context>
    <name>PoolMenu</name>
    <message>
        <source>That has no units, so the piece keeps its pool.</source>
        <translation>Il n’y a là aucune unité&#xa0;: la pièce garde donc son réservoir.</translation>
    </message>
    <message>
        <source>Change Pool</source>
        <translation>Changer de réservoir</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln Unit(s) Now on the &amp;Map</source>
        <translation>
            <numerusform>%Ln unité actuellement sur la &amp;carte</numerusform>
            <numerusform>Les %Ln unités actuellement sur la &amp;carte</numerusform>
        </translation>
    </message>
    <message>
        <source>The &amp;Pool of Another Piece</source>
        <translation>Le &amp;réservoir d’une autre pièce</translation>
    </message>
    <message>
        <source>Select &amp;Its Units on the Map</source>
        <translation>Sélectionner ses &amp;unités sur la carte</translation>
    </message>
    <message>
        <source>Draw on:</source>
        <translation>Puiser dans&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;All Sounds That Are Not Hidden</source>
        <translation>&amp;Tous les sons qui ne sont pas masqués</translation>
    </message>
</context>
<context>
    <name>SamplerExport</name>
    <message>
        <source>Export as &amp;Sampler Instrument…</source>
        <translation>Exporter pour un échanti&amp;llonneur…</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Touches</translation>
    </message>
    <message>
        <source>Kit: a key for each unit</source>
        <translation>Kit&#xa0;: une touche par unité</translation>
    </message>
    <message>
        <source>Kit: a key for each tag, layered by level</source>
        <translation>Kit&#xa0;: une touche par étiquette, en couches selon le niveau</translation>
    </message>
    <message>
        <source>Pitched: tuned, and layered by level</source>
        <translation>Mélodique&#xa0;: accordé, en couches selon le niveau</translation>
    </message>
    <message numerus="yes">
        <source>Export %Ln Unit(s) as a Sampler Instrument</source>
        <translation>
            <numerusform>Exporter %Ln unité pour un échantillonneur</numerusform>
            <numerusform>Exporter %Ln unités pour un échantillonneur</numerusform>
        </translation>
    </message>
    <message>
        <source>SFZ instrument</source>
        <translation>Instrument SFZ</translation>
    </message>
    <message>
        <source>&amp;Keys:</source>
        <translation>&amp;Touches&#xa0;:</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Export terminé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Écriture de %1</translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message>
        <source>Select some units first: click one, or draw round several with the lasso.</source>
        <translation>Sélectionnez d’abord des unités&#xa0;: cliquez sur l’une d’elles, ou entourez-en plusieurs au lasso.</translation>
    </message>
    <message numerus="yes">
        <source>Tag %Ln Unit(s)</source>
        <translation>
            <numerusform>Étiqueter %Ln unité</numerusform>
            <numerusform>Étiqueter %Ln unités</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Untag %Ln Unit(s)</source>
        <translation>
            <numerusform>Retirer l’étiquette de %Ln unité</numerusform>
            <numerusform>Retirer l’étiquette de %Ln unités</numerusform>
        </translation>
    </message>
    <message>
        <source>&quot;%1&quot; stands for no tag. Press 0 to take a unit&apos;s tags away.</source>
        <translation>«&#xa0;%1&#xa0;» signifie aucune étiquette. Appuyez sur 0 pour retirer celles d’une unité.</translation>
    </message>
    <message>
        <source>New Tag</source>
        <translation>Nouvelle étiquette</translation>
    </message>
    <message>
        <source>Tag by Folder</source>
        <translation>Étiqueter par dossier</translation>
    </message>
    <message numerus="yes">
        <source>Gave %1 to %Ln unit(s).</source>
        <translation>
            <numerusform>%1 donné à %Ln unité.</numerusform>
            <numerusform>%1 donné à %Ln unités.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took %1 from %Ln unit(s).</source>
        <translation>
            <numerusform>%1 retiré de %Ln unité.</numerusform>
            <numerusform>%1 retiré de %Ln unités.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took all tags from %Ln unit(s).</source>
        <translation>
            <numerusform>Toutes les étiquettes retirées de %Ln unité.</numerusform>
            <numerusform>Toutes les étiquettes retirées de %Ln unités.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tagged %Ln unit(s) by folder.</source>
        <translation>
            <numerusform>%Ln unité étiquetée par dossier.</numerusform>
            <numerusform>%Ln unités étiquetées par dossier.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>TakeOutActions</name>
    <message>
        <source>&amp;Copy as Files</source>
        <translation>&amp;Copier comme fichiers</translation>
    </message>
    <message>
        <source>&amp;Export as Files…</source>
        <translation>&amp;Exporter comme fichiers…</translation>
    </message>
    <message>
        <source>Show in &amp;File Manager</source>
        <translation>Montrer dans le gestionnaire de &amp;fichiers</translation>
    </message>
</context>
<context>
    <name>TargetDrop</name>
    <message>
        <source>Here a sound is matched, not added. To add it to the corpus, drop it on Sounds.</source>
        <translation>Ici, un son est comparé, pas ajouté. Pour l’ajouter au corpus, déposez-le sur Sons.</translation>
    </message>
</context>
<context>
    <name>UnitDelegate</name>
    <message>
        <source>%1, at %2</source>
        <translation>%1, à %2</translation>
    </message>
</context>
<context>
    <name>UnitEdits</name>
    <message>
        <source>Merge Units</source>
        <translation>Fusionner les unités</translation>
    </message>
    <message numerus="yes">
        <source>Delete %Ln Unit(s)</source>
        <translation>
            <numerusform>Supprimer %Ln unité</numerusform>
            <numerusform>Supprimer %Ln unités</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted %Ln unit(s). The sound files are unchanged.</source>
        <translation>
            <numerusform>%Ln unité supprimée. Les fichiers audio sont intacts.</numerusform>
            <numerusform>%Ln unités supprimées. Les fichiers audio sont intacts.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Merge Units</source>
        <translation>F&amp;usionner les unités</translation>
    </message>
    <message>
        <source>&amp;Delete Units</source>
        <translation>&amp;Supprimer les unités</translation>
    </message>
    <message>
        <source>Merged %1 units into %2.</source>
        <translation>%1 unités fusionnées en %2.</translation>
    </message>
</context>
<context>
    <name>UnitMenus</name>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unité</numerusform>
            <numerusform>%Ln unités</numerusform>
        </translation>
    </message>
    <message>
        <source>The &amp;Selected Units</source>
        <translation>Les unités &amp;sélectionnées</translation>
    </message>
</context>
<context>
    <name>Variant</name>
    <message>
        <source>%1 is missing, so it got no variants</source>
        <translation>%1 est introuvable et n’a donc reçu aucune variante</translation>
    </message>
    <message>
        <source>Nothing was added. To get a variant twice, duplicate it.</source>
        <translation>Rien n’a été ajouté. Pour avoir deux fois une variante, dupliquez-la.</translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln variant(s).</source>
        <translation>
            <numerusform>%Ln variante ajoutée.</numerusform>
            <numerusform>%Ln variantes ajoutées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Variants of sound %1 of %2:</source>
        <translation>Variantes du son %1 sur %2&#xa0;:</translation>
    </message>
    <message>
        <source>Add Variants</source>
        <translation>Ajouter des variantes</translation>
    </message>
    <message>
        <source>Add &amp;Effect</source>
        <translation>Ajouter un &amp;effet</translation>
    </message>
</context>
<context>
    <name>Variation</name>
    <message>
        <source>Render Variations</source>
        <translation>Générer des variations</translation>
    </message>
    <message>
        <source>How many? Locked tiles are in them all.</source>
        <translation>Combien&#xa0;? Les tesselles verrouillées figurent dans toutes.</translation>
    </message>
    <message>
        <source>Rendering variations</source>
        <translation>Rendu des variations</translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln variation(s) into %1</source>
        <translation>
            <numerusform>%Ln variation écrite dans %1</numerusform>
            <numerusform>%Ln variations écrites dans %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The Folder for the Variations</source>
        <translation>Dossier des variations</translation>
    </message>
</context>
<context>
    <name>Words</name>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Untagged</source>
        <translation>Sans étiquette</translation>
    </message>
    <message>
        <source>Tag %1</source>
        <translation>Étiquette %1</translation>
    </message>
    <message>
        <source>not measured</source>
        <translation>non mesuré</translation>
    </message>
    <message>
        <source>%L1 bpm</source>
        <translation>%L1 bpm</translation>
    </message>
    <message>
        <source>%1 major</source>
        <translation>%1 majeur</translation>
    </message>
    <message>
        <source>%1 minor</source>
        <translation>%1 mineur</translation>
    </message>
    <message>
        <source>Starred</source>
        <translation>Avec étoile</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>A gap where the wave crosses zero, as in a failing amplifier</source>
        <translation>Un trou là où l’onde passe par zéro, comme dans un amplificateur défaillant</translation>
    </message>
    <message>
        <source>A synthesiser&apos;s four-pole filter</source>
        <translation>Le filtre à quatre pôles d’un synthétiseur</translation>
    </message>
    <message>
        <source>A vote counts the searches that a unit came through</source>
        <translation>Le vote compte les recherches qui ont retenu une unité</translation>
    </message>
    <message>
        <source>Above 0.71, the cutoff begins to ring</source>
        <translation>Au-dessus de 0,71, la coupure commence à résonner</translation>
    </message>
    <message>
        <source>Acts on units that turn up among the first candidates of many queries</source>
        <translation>Agit sur les unités qui figurent parmi les premières candidates de nombreuses requêtes</translation>
    </message>
    <message>
        <source>Adapt</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>Added to every frequency, which pulls harmonics out of tune</source>
        <translation>S’ajoute à chaque fréquence, ce qui désaccorde les harmoniques</translation>
    </message>
    <message>
        <source>Added to the phase of every partial</source>
        <translation>S’ajoute à la phase de chaque partiel</translation>
    </message>
    <message>
        <source>All-pass</source>
        <translation>Passe-tout</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Dosage</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>Angle</translation>
    </message>
    <message>
        <source>Another number gives another cloud</source>
        <translation>Un autre nombre donne un autre nuage</translation>
    </message>
    <message>
        <source>Another seed gives another layout</source>
        <translation>Une autre graine donne une autre disposition</translation>
    </message>
    <message>
        <source>Another seed gives another network and other phases</source>
        <translation>Une autre graine donne un autre réseau et d’autres phases</translation>
    </message>
    <message>
        <source>Another seed gives another texture</source>
        <translation>Une autre graine donne une autre texture</translation>
    </message>
    <message>
        <source>At 0 the sound is as it was; at 1 it is all diffused</source>
        <translation>À 0, le son reste tel quel&#xa0;; à 1, il est entièrement diffusé</translation>
    </message>
    <message>
        <source>At 0% each tile is the best match; higher lets chance choose among the near ones</source>
        <translation>À 0&#xa0;%, chaque tesselle est la meilleure correspondance&#xa0;; au-delà, le hasard choisit parmi les plus proches</translation>
    </message>
    <message>
        <source>At 100% each filter takes the input&apos;s level; at 0% the palette keeps its own character</source>
        <translation>À 100&#xa0;%, chaque filtre prend le niveau de l’entrée&#xa0;; à 0&#xa0;%, la palette garde son caractère</translation>
    </message>
    <message>
        <source>At 100% no grain comes again while an unused one is on offer</source>
        <translation>À 100&#xa0;%, aucun grain ne revient tant qu’il s’en présente un inutilisé</translation>
    </message>
    <message>
        <source>At 100% only the vocoder is heard; at 0% only the input</source>
        <translation>À 100&#xa0;%, on n’entend que le vocodeur&#xa0;; à 0&#xa0;%, que l’entrée</translation>
    </message>
    <message>
        <source>At 100% the tiles swell and fade with the target; at 0% they keep their own levels</source>
        <translation>À 100&#xa0;%, les tesselles enflent et s’éteignent avec la cible&#xa0;; à 0&#xa0;%, elles gardent leur propre niveau</translation>
    </message>
    <message>
        <source>At 4, each unit is a measure that begins on the downbeat</source>
        <translation>À 4, chaque unité est une mesure qui commence sur le premier temps</translation>
    </message>
    <message>
        <source>At attacks</source>
        <translation>Aux attaques</translation>
    </message>
    <message>
        <source>At beats</source>
        <translation>Aux temps</translation>
    </message>
    <message>
        <source>At cue markers</source>
        <translation>Aux repères</translation>
    </message>
    <message>
        <source>At silences</source>
        <translation>Aux silences</translation>
    </message>
    <message>
        <source>Attack spread</source>
        <translation>Écart d’attaque</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Attaque</translation>
    </message>
    <message>
        <source>Attacks closer than this, and pauses shorter than this, make no cut</source>
        <translation>Les attaques plus rapprochées et les pauses plus courtes ne créent pas de coupe</translation>
    </message>
    <message>
        <source>Avoid repeats</source>
        <translation>Éviter redites</translation>
    </message>
    <message>
        <source>Band-pass</source>
        <translation>Passe-bande</translation>
    </message>
    <message>
        <source>Bands</source>
        <translation>Bandes</translation>
    </message>
    <message>
        <source>Basics</source>
        <translation>Base</translation>
    </message>
    <message>
        <source>Beats in a unit</source>
        <translation>Temps par unité</translation>
    </message>
    <message>
        <source>Between grains at an overlap of 1:1; at most half a grain</source>
        <translation>Entre les grains, pour un recouvrement de 1:1&#xa0;; un demi-grain au plus</translation>
    </message>
    <message>
        <source>Beyond this many at once, the oldest fades out</source>
        <translation>Au-delà de ce nombre de voix simultanées, la plus ancienne s’éteint</translation>
    </message>
    <message>
        <source>Bits</source>
        <translation>Bits</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mélange</translation>
    </message>
    <message>
        <source>Blurs partials into bands</source>
        <translation>Étale les partiels en bandes</translation>
    </message>
    <message>
        <source>Boost</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Breaks the sound into a cloud of grains</source>
        <translation>Fragmente le son en un nuage de grains</translation>
    </message>
    <message>
        <source>Brick Wall</source>
        <translation>Filtre abrupt</translation>
    </message>
    <message>
        <source>Brightness: the spectrum&apos;s centre of gravity</source>
        <translation>La brillance&#xa0;: le centre de gravité du spectre</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Candidates (0 for all)</source>
        <translation>Candidats (0 = tous)</translation>
    </message>
    <message>
        <source>Changes the pitch and keeps the length</source>
        <translation>Change la hauteur et conserve la durée</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Chooses the whole phrase at once, favouring units that follow one another in their sound</source>
        <translation>Choisit toute la phrase d’un coup, en favorisant les unités qui se suivent dans leur son</translation>
    </message>
    <message>
        <source>Closest</source>
        <translation>Écart min.</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Amas</translation>
    </message>
    <message>
        <source>Comb</source>
        <translation>Peigne</translation>
    </message>
    <message>
        <source>Combine the searches</source>
        <translation>Combiner les recherches</translation>
    </message>
    <message>
        <source>Compare after</source>
        <translation>Comparer après</translation>
    </message>
    <message>
        <source>Compare before</source>
        <translation>Comparer avant</translation>
    </message>
    <message>
        <source>Continuity</source>
        <translation>Continuité</translation>
    </message>
    <message>
        <source>CorpusDB cannot hold groups, so {} left out</source>
        <translation>CorpusDB ne gère pas les groupes, d’où l’omission de {}</translation>
    </message>
    <message>
        <source>CorpusDB has no effects under effects; they are written, but only Smalti will play them rightly</source>
        <translation>CorpusDB n’admet pas d’effet sous un effet&#xa0;; ils sont écrits, mais seul Smalti les jouera correctement</translation>
    </message>
    <message>
        <source>CorpusDB has nothing like &quot;{}&quot;, so there it passes its input through</source>
        <translation>CorpusDB n’a pas d’équivalent de «&#xa0;{}&#xa0;», qui y laisse donc passer son entrée telle quelle</translation>
    </message>
    <message>
        <source>Crossfade</source>
        <translation>Fondu</translation>
    </message>
    <message>
        <source>Crossover</source>
        <translation>Croisement</translation>
    </message>
    <message>
        <source>Curb the over-represented</source>
        <translation>Freiner les surreprésentées</translation>
    </message>
    <message>
        <source>Cut the palette</source>
        <translation>Découpe palette</translation>
    </message>
    <message>
        <source>Cutoff</source>
        <translation>Coupure</translation>
    </message>
    <message>
        <source>Cuts the wave off flat</source>
        <translation>Écrête l’onde à plat</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Déclin</translation>
    </message>
    <message>
        <source>Decimator</source>
        <translation>Décimateur</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Detune</source>
        <translation>Désaccord</translation>
    </message>
    <message>
        <source>Diffuses less at each attack</source>
        <translation>Diffuse moins à chaque attaque</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Distortion</source>
        <translation>Distorsion</translation>
    </message>
    <message>
        <source>Divergence</source>
        <translation>Divergence</translation>
    </message>
    <message>
        <source>Drop the quiet</source>
        <translation>Écarter les faibles</translation>
    </message>
    <message>
        <source>Drops the units that are too far under the query&apos;s power</source>
        <translation>Écarte les unités dont la puissance est trop inférieure à celle de la requête</translation>
    </message>
    <message>
        <source>Drops the units that were chosen lately, unless there are no others</source>
        <translation>Écarte les unités choisies récemment, sauf s’il n’y en a pas d’autres</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Each band draws on the palette by itself. More come closer to the input</source>
        <translation>Chaque bande puise seule dans la palette. Plus il y en a, plus on s’approche de l’entrée</translation>
    </message>
    <message>
        <source>Each grain&apos;s level</source>
        <translation>Le niveau de chaque grain</translation>
    </message>
    <message>
        <source>Echo and space</source>
        <translation>Écho et espace</translation>
    </message>
    <message>
        <source>Echoes that repeat, heard as a metallic pitch when they are close</source>
        <translation>Des échos répétés, perçus comme une hauteur métallique s’ils sont rapprochés</translation>
    </message>
    <message>
        <source>FLAC holds 16-bit or 24-bit samples only</source>
        <translation>FLAC n’accepte que des échantillons de 16 ou 24 bits</translation>
    </message>
    <message>
        <source>Favours units that need little cutting and little boost</source>
        <translation>Favorise les unités qu’il faut peu couper et peu amplifier</translation>
    </message>
    <message>
        <source>Fewer show fine detail; more show the overall shape</source>
        <translation>Un petit nombre montre les détails&#xa0;; un grand, la forme d’ensemble</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Filters</source>
        <translation>Filtres</translation>
    </message>
    <message>
        <source>Folds the wave back on itself</source>
        <translation>Replie l’onde sur elle-même</translation>
    </message>
    <message>
        <source>Follow level</source>
        <translation>Suivi niveau</translation>
    </message>
    <message>
        <source>Follow pitch</source>
        <translation>Suivi hauteur</translation>
    </message>
    <message>
        <source>For latent, higher makes the walk wilder</source>
        <translation>Pour latent&#xa0;: plus elle est élevée, plus la marche est erratique</translation>
    </message>
    <message>
        <source>For latent, how far each event walks towards the events like it</source>
        <translation>Pour latent&#xa0;: jusqu’où chaque événement avance vers ceux qui lui ressemblent</translation>
    </message>
    <message>
        <source>For latent, how many families the events are sorted into</source>
        <translation>Pour latent&#xa0;: le nombre de familles entre lesquelles les événements sont répartis</translation>
    </message>
    <message>
        <source>For pca, higher spares all but the purest tones; for ar, higher rings longer</source>
        <translation>Pour pca, une valeur élevée épargne tout sauf les sons les plus purs&#xa0;; pour ar, elle prolonge la résonance</translation>
    </message>
    <message>
        <source>For that method: fewer are noisier, and more are slower</source>
        <translation>Pour cette méthode&#xa0;: moins il y en a, plus il y a de bruit&#xa0;; plus il y en a, plus c’est lent</translation>
    </message>
    <message>
        <source>For the noise and the particles</source>
        <translation>Pour le bruit et les particules</translation>
    </message>
    <message>
        <source>Formant</source>
        <translation>Formant</translation>
    </message>
    <message>
        <source>Formants</source>
        <translation>Formants</translation>
    </message>
    <message>
        <source>Framed cuts it into segments as long as the input&apos;s; beat cuts it into measures, and squeezes each to fit</source>
        <translation>«&#xa0;trames&#xa0;» la découpe en segments aussi longs que ceux de l’entrée&#xa0;; «&#xa0;mesures&#xa0;» la découpe en mesures, chacune comprimée à la bonne durée</translation>
    </message>
    <message>
        <source>Frequency Shift</source>
        <translation>Décalage de fréquence</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>From 0 for a pure tone to near 1 for white noise</source>
        <translation>De 0 pour un son pur à près de 1 pour un bruit blanc</translation>
    </message>
    <message>
        <source>From each</source>
        <translation>Par partie</translation>
    </message>
    <message>
        <source>From left at -100% to right at 100%</source>
        <translation>De la gauche à -100&#xa0;% à la droite à 100&#xa0;%</translation>
    </message>
    <message>
        <source>Gain spread</source>
        <translation>Écart de gain</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Gate</source>
        <translation>Part jouée</translation>
    </message>
    <message>
        <source>Grain size</source>
        <translation>Taille grain</translation>
    </message>
    <message>
        <source>Grain</source>
        <translation>Grain</translation>
    </message>
    <message>
        <source>Granulator</source>
        <translation>Granulateur</translation>
    </message>
    <message>
        <source>Guards against the stage before it leaving too few</source>
        <translation>Évite que l’étape précédente laisse trop peu d’unités</translation>
    </message>
    <message>
        <source>Hard Clip</source>
        <translation>Écrêtage dur</translation>
    </message>
    <message>
        <source>High Shelf</source>
        <translation>Plateau aigu</translation>
    </message>
    <message>
        <source>High-pass</source>
        <translation>Passe-haut</translation>
    </message>
    <message>
        <source>Higher finds softer attacks, and so cuts more often</source>
        <translation>Une valeur élevée détecte des attaques plus douces, et découpe donc plus souvent</translation>
    </message>
    <message>
        <source>Higher makes the band narrower</source>
        <translation>Une valeur élevée resserre la bande</translation>
    </message>
    <message>
        <source>Histogram bins</source>
        <translation>Classes d’histo.</translation>
    </message>
    <message>
        <source>Holds the strong partials down to the threshold</source>
        <translation>Ramène les partiels forts au seuil</translation>
    </message>
    <message>
        <source>How a unit must stand to the query</source>
        <translation>Le rapport qu’une unité doit avoir avec la requête</translation>
    </message>
    <message>
        <source>How clearly pitched it is, from 0 to 1</source>
        <translation>La netteté de la hauteur, de 0 à 1</translation>
    </message>
    <message>
        <source>How far a grain&apos;s pitch may stray</source>
        <translation>De combien la hauteur d’un grain peut s’écarter</translation>
    </message>
    <message>
        <source>How far a partial may waver and still be kept</source>
        <translation>De combien un partiel peut fluctuer tout en étant conservé</translation>
    </message>
    <message>
        <source>How far chance may take each grain&apos;s value to either side</source>
        <translation>De combien le hasard peut écarter la valeur de chaque grain, de part et d’autre</translation>
    </message>
    <message>
        <source>How far each partial is spread to either side</source>
        <translation>L’étalement de chaque partiel, de part et d’autre</translation>
    </message>
    <message>
        <source>How far it lifts, or below 0 cuts</source>
        <translation>L’amplification, ou l’atténuation en dessous de 0</translation>
    </message>
    <message>
        <source>How far up or down</source>
        <translation>De combien monter ou descendre</translation>
    </message>
    <message>
        <source>How fast it falls with each octave</source>
        <translation>La raideur de la chute à chaque octave</translation>
    </message>
    <message>
        <source>How fast the level swells or dies away</source>
        <translation>La vitesse à laquelle le niveau enfle ou s’éteint</translation>
    </message>
    <message>
        <source>How finely each feature is told apart</source>
        <translation>La finesse avec laquelle chaque caractéristique est distinguée</translation>
    </message>
    <message>
        <source>How finely the spectrum is compared. The bands share the filters between them</source>
        <translation>La finesse de la comparaison des spectres. Les bandes se partagent les filtres</translation>
    </message>
    <message>
        <source>How long each note lasts</source>
        <translation>La durée de chaque note</translation>
    </message>
    <message>
        <source>How long one tile fades into the next. Attacks stay sharp</source>
        <translation>La durée du fondu d’une tesselle à la suivante. Les attaques restent nettes</translation>
    </message>
    <message>
        <source>How long the network learns the sound</source>
        <translation>Combien de temps le réseau apprend le son</translation>
    </message>
    <message>
        <source>How long the ring takes to fall by 60 dB</source>
        <translation>Le temps que met la résonance à baisser de 60 dB</translation>
    </message>
    <message>
        <source>How many frames of 6 ms are matched at once. Longer keeps more of the palette&apos;s gestures, and answers later</source>
        <translation>Le nombre de trames de 6 ms comparées à la fois. Un segment long garde mieux les gestes de la palette, mais répond plus tard</translation>
    </message>
    <message>
        <source>How many grains must pass before a unit comes again</source>
        <translation>Combien de grains doivent passer avant qu’une unité revienne</translation>
    </message>
    <message>
        <source>How many grains sound at once. More is smoother, and blurs their timbres</source>
        <translation>Le nombre de grains simultanés. Plus il y en a, plus le son est lisse et plus leurs timbres se brouillent</translation>
    </message>
    <message>
        <source>How many grains, drawn by chance, are tried at each step; 0 tries them all</source>
        <translation>Le nombre de grains tirés au hasard et essayés à chaque pas&#xa0;; 0 les essaie tous</translation>
    </message>
    <message>
        <source>How many numbers the network may describe an event with</source>
        <translation>Le nombre de valeurs dont le réseau dispose pour décrire un événement</translation>
    </message>
    <message>
        <source>How many of each part&apos;s best go on</source>
        <translation>Combien des meilleures unités de chaque partie sont retenues</translation>
    </message>
    <message>
        <source>How many of the best go on</source>
        <translation>Combien des meilleures unités sont retenues</translation>
    </message>
    <message>
        <source>How many of the last choices may not come again</source>
        <translation>Combien des derniers choix ne peuvent pas revenir</translation>
    </message>
    <message>
        <source>How many replacements are tried for each grain, judged by the mixed sound</source>
        <translation>Le nombre de remplaçants essayés pour chaque grain, jugés sur le son mixé</translation>
    </message>
    <message>
        <source>How many tiles must pass before a unit comes again</source>
        <translation>Combien de tesselles doivent passer avant qu’une unité revienne</translation>
    </message>
    <message>
        <source>How many times as long it becomes, at the same pitch</source>
        <translation>Le facteur qui multiplie la durée, sans changer la hauteur</translation>
    </message>
    <message>
        <source>How many units after the anchor come along with it</source>
        <translation>Combien d’unités après l’ancre l’accompagnent</translation>
    </message>
    <message>
        <source>How many units after the anchor must match too</source>
        <translation>Combien d’unités après l’ancre doivent aussi correspondre</translation>
    </message>
    <message>
        <source>How many units before the anchor come along with it</source>
        <translation>Combien d’unités avant l’ancre l’accompagnent</translation>
    </message>
    <message>
        <source>How many units before the anchor must match too</source>
        <translation>Combien d’unités avant l’ancre doivent aussi correspondre</translation>
    </message>
    <message>
        <source>How much detail of the spectrum&apos;s shape counts, beside level, centroid and spread</source>
        <translation>Le degré de détail de la forme du spectre pris en compte, outre le niveau, le centroïde et l’étalement</translation>
    </message>
    <message>
        <source>How much is the effect, the rest being the sound as it was</source>
        <translation>La part de l’effet, le reste étant le son d’origine</translation>
    </message>
    <message>
        <source>How much is the second instrument, where there is one</source>
        <translation>La part du second instrument, s’il y en a un</translation>
    </message>
    <message>
        <source>How much leaks through the gap</source>
        <translation>Ce qui fuit à travers le trou</translation>
    </message>
    <message>
        <source>How much of its weight a unit loses when it is chosen; it recovers over the next choices</source>
        <translation>La part de son poids qu’une unité perd quand elle est choisie&#xa0;; elle la regagne au fil des choix suivants</translation>
    </message>
    <message>
        <source>How much of the target is mixed in, when it is played and when it is exported as audio</source>
        <translation>La part de la cible dans le mélange, à la lecture comme à l’export audio</translation>
    </message>
    <message>
        <source>How much this reference counts beside the others</source>
        <translation>Le poids de cette référence par rapport aux autres</translation>
    </message>
    <message>
        <source>How restless the spectrum is; 0 for a steady sound</source>
        <translation>L’agitation du spectre&#xa0;; 0 pour un son stable</translation>
    </message>
    <message>
        <source>How tightly like units may pack</source>
        <translation>À quel point les unités semblables peuvent se serrer</translation>
    </message>
    <message>
        <source>How wide the spectrum is around its centroid</source>
        <translation>La largeur du spectre autour de son centroïde</translation>
    </message>
    <message>
        <source>In equal lengths</source>
        <translation>En durées égales</translation>
    </message>
    <message>
        <source>In samples, taken to the nearest power of two. Longer blurs more</source>
        <translation>En échantillons, arrondie à la puissance de deux la plus proche. Plus elle est longue, plus le son est flou</translation>
    </message>
    <message>
        <source>Joins this search with those set aside</source>
        <translation>Réunit cette recherche et celles mises de côté</translation>
    </message>
    <message>
        <source>Keep attacks</source>
        <translation>Garder attaques</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Keeping them leaves a voice its size</source>
        <translation>Les conserver laisse à une voix sa taille</translation>
    </message>
    <message>
        <source>Keeps one band with sheer edges, or removes it if the two are swapped</source>
        <translation>Garde une bande aux bords abrupts, ou la supprime si les deux bornes sont inversées</translation>
    </message>
    <message>
        <source>Keeps one band</source>
        <translation>Garde une bande</translation>
    </message>
    <message>
        <source>Keeps only the strong partials</source>
        <translation>Ne garde que les partiels forts</translation>
    </message>
    <message>
        <source>Keeps only the weak partials</source>
        <translation>Ne garde que les partiels faibles</translation>
    </message>
    <message>
        <source>Keeps the first few</source>
        <translation>Garde les premières</translation>
    </message>
    <message>
        <source>Keeps the phases turning; with the mix halfway, the sound beats</source>
        <translation>Fait tourner les phases en continu&#xa0;; avec le mix à moitié, le son produit des battements</translation>
    </message>
    <message>
        <source>Keeps the tones and drops the noise</source>
        <translation>Garde les composantes tonales et écarte le bruit</translation>
    </message>
    <message>
        <source>Keeps the units that pass a filter: by tag, group, transposition, node, effect or any descriptor</source>
        <translation>Garde les unités qui passent un filtre&#xa0;: par étiquette, groupe, transposition, nœud, effet ou tout descripteur</translation>
    </message>
    <message>
        <source>Keeps the units that share something with the query, or that do not</source>
        <translation>Garde les unités qui ont un point commun avec la requête, ou celles qui ne l’ont pas</translation>
    </message>
    <message>
        <source>Keeps what is above the cutoff</source>
        <translation>Garde ce qui est au-dessus de la coupure</translation>
    </message>
    <message>
        <source>Keeps what is below the cutoff</source>
        <translation>Garde ce qui est en dessous de la coupure</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>Filtre en échelle</translation>
    </message>
    <message>
        <source>Latent size</source>
        <translation>Taille latente</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Couches</translation>
    </message>
    <message>
        <source>Length spread</source>
        <translation>Écart de durée</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Lifts or cuts all above the cutoff</source>
        <translation>Amplifie ou atténue tout ce qui est au-dessus de la coupure</translation>
    </message>
    <message>
        <source>Lifts or cuts all below the cutoff</source>
        <translation>Amplifie ou atténue tout ce qui est en dessous de la coupure</translation>
    </message>
    <message>
        <source>Lifts or cuts one band</source>
        <translation>Amplifie ou atténue une bande</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limiter</translation>
    </message>
    <message>
        <source>Low Shelf</source>
        <translation>Plateau grave</translation>
    </message>
    <message>
        <source>Low-pass</source>
        <translation>Passe-bas</translation>
    </message>
    <message>
        <source>MFCCs</source>
        <translation>MFCC</translation>
    </message>
    <message>
        <source>Magnitude Above</source>
        <translation>Partiels forts</translation>
    </message>
    <message>
        <source>Magnitude Below</source>
        <translation>Partiels faibles</translation>
    </message>
    <message>
        <source>Magnitude Clip</source>
        <translation>Écrêtage spectral</translation>
    </message>
    <message>
        <source>Makes the sound louder or softer</source>
        <translation>Rend le son plus fort ou plus faible</translation>
    </message>
    <message>
        <source>Match as frames arrive</source>
        <translation>Comparer au fil des trames</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>Taille minimale</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mix</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Most sounds (0 for all)</source>
        <translation>Sons max. (0 = tous)</translation>
    </message>
    <message>
        <source>Moves every partial by the same number of hertz</source>
        <translation>Décale chaque partiel du même nombre de hertz</translation>
    </message>
    <message>
        <source>Narrow</source>
        <translation>Restreindre</translation>
    </message>
    <message>
        <source>Neighbours</source>
        <translation>Voisins</translation>
    </message>
    <message>
        <source>No repeats</source>
        <translation>Sans redite</translation>
    </message>
    <message>
        <source>Notch</source>
        <translation>Coupe-bande</translation>
    </message>
    <message>
        <source>Nothing is left above this</source>
        <translation>Rien ne subsiste au-dessus</translation>
    </message>
    <message>
        <source>OSC cannot use port {}: {}</source>
        <translation>OSC ne peut pas utiliser le port {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>Of the analysis and of the texture</source>
        <translation>Celle de l’analyse et de la texture</translation>
    </message>
    <message>
        <source>One facet of timbre: low numbers are the spectrum&apos;s broad shape, high ones its detail</source>
        <translation>Une facette du timbre&#xa0;: les petits numéros décrivent la forme générale du spectre, les grands ses détails</translation>
    </message>
    <message>
        <source>One resonance of a voice</source>
        <translation>Une résonance de la voix</translation>
    </message>
    <message>
        <source>Or else</source>
        <translation>Sinon</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>Recouvr.</translation>
    </message>
    <message>
        <source>Pan spread</source>
        <translation>Écart de pan</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Pan</translation>
    </message>
    <message>
        <source>Part by</source>
        <translation>Répartir par</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Particules</translation>
    </message>
    <message>
        <source>Partition</source>
        <translation>Répartir</translation>
    </message>
    <message>
        <source>Parts the candidates, and keeps the first few of each part</source>
        <translation>Répartit les candidates et garde les premières de chaque partie</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Cloche</translation>
    </message>
    <message>
        <source>Phase Shift</source>
        <translation>Déphasage</translation>
    </message>
    <message>
        <source>Pitch Shift</source>
        <translation>Décalage de hauteur</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Plays each grain faster or slower</source>
        <translation>Lit chaque grain plus vite ou plus lentement</translation>
    </message>
    <message>
        <source>Plays the file faster or slower: -12 is an octave down and twice as long</source>
        <translation>Lit le fichier plus vite ou plus lentement&#xa0;: -12 donne une octave plus bas et une durée double</translation>
    </message>
    <message>
        <source>Plays the sound backwards; inherited units are mirrored with it</source>
        <translation>Lit le son à l’envers&#xa0;; les unités héritées sont retournées avec lui</translation>
    </message>
    <message>
        <source>Puts first the unit that follows the last choice in its sound, then those most like that choice</source>
        <translation>Place en tête l’unité qui suit le dernier choix dans le même son, puis celles qui ressemblent le plus à ce choix</translation>
    </message>
    <message>
        <source>Puts first the units whose power is nearest to the query&apos;s</source>
        <translation>Place en tête les unités dont la puissance est la plus proche de celle de la requête</translation>
    </message>
    <message>
        <source>Puts one candidate first, by chance if you like</source>
        <translation>Place une candidate en tête, au hasard si vous le souhaitez</translation>
    </message>
    <message>
        <source>Puts the sound in a room</source>
        <translation>Place le son dans une salle</translation>
    </message>
    <message>
        <source>Rank by distance</source>
        <translation>Classer par distance</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Classer</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Fréq.</translation>
    </message>
    <message>
        <source>Re-rank by continuity</source>
        <translation>Reclasser par continuité</translation>
    </message>
    <message>
        <source>Re-rank by fit</source>
        <translation>Reclasser par ajustement</translation>
    </message>
    <message>
        <source>Re-rank by power</source>
        <translation>Reclasser par puissance</translation>
    </message>
    <message>
        <source>Re-rank by sequence</source>
        <translation>Reclasser par séquence</translation>
    </message>
    <message>
        <source>Reads each segment faster and slower, to follow the input&apos;s timing</source>
        <translation>Accélère et ralentit la lecture de chaque segment pour suivre le rythme de l’entrée</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>Affinage</translation>
    </message>
    <message>
        <source>Relative to the query</source>
        <translation>Par rapport à la requête</translation>
    </message>
    <message>
        <source>Release spread</source>
        <translation>Écart de chute</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Chute</translation>
    </message>
    <message>
        <source>Resonant filters</source>
        <translation>Filtres résonants</translation>
    </message>
    <message>
        <source>Resonator</source>
        <translation>Résonateur</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Réverbération</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>Inversion</translation>
    </message>
    <message>
        <source>Rings at one pitch, like a struck bar</source>
        <translation>Résonne à une hauteur, comme une lame frappée</translation>
    </message>
    <message>
        <source>Rounds off the steps</source>
        <translation>Arrondit les paliers</translation>
    </message>
    <message>
        <source>Rounds the wave off</source>
        <translation>Arrondit l’onde</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Fréq. d’éch.</translation>
    </message>
    <message>
        <source>Scales each descriptor by its spread in the pool</source>
        <translation>Met chaque descripteur à l’échelle de sa dispersion dans le réservoir</translation>
    </message>
    <message>
        <source>Scatters the phases into a haze, guided by a small network that learns the sound</source>
        <translation>Disperse les phases en une brume, sous la conduite d’un petit réseau qui apprend le son</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>Segment length</source>
        <translation>Durée segment</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensibilité</translation>
    </message>
    <message>
        <source>Sets the candidates aside, and goes back to those before the first ranking</source>
        <translation>Met les candidates de côté et revient à celles d’avant le premier classement</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Shifts and grains</source>
        <translation>Décalages et grains</translation>
    </message>
    <message>
        <source>Shortest</source>
        <translation>Durée min.</translation>
    </message>
    <message>
        <source>Silence below</source>
        <translation>Silence sous</translation>
    </message>
    <message>
        <source>Sine Shaper</source>
        <translation>Repli sinusoïdal</translation>
    </message>
    <message>
        <source>Slides the palette&apos;s resonances towards the input&apos;s. Pitches stay where they are</source>
        <translation>Fait glisser les résonances de la palette vers celles de l’entrée. Les hauteurs ne bougent pas</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pente</translation>
    </message>
    <message>
        <source>Smear</source>
        <translation>Flou</translation>
    </message>
    <message>
        <source>Smooth</source>
        <translation>Lissage</translation>
    </message>
    <message>
        <source>Soft Clip</source>
        <translation>Écrêtage doux</translation>
    </message>
    <message>
        <source>Sort within</source>
        <translation>Trier sur</translation>
    </message>
    <message>
        <source>Spectral Smear</source>
        <translation>Flou spectral</translation>
    </message>
    <message>
        <source>Spectral has the notes&apos; attack, decay and breath. The paper&apos;s two make a steady, more electronic wave</source>
        <translation>La méthode spectrale garde l’attaque, le déclin et le souffle des notes. Les deux de l’article donnent une onde stable, plus électronique</translation>
    </message>
    <message>
        <source>Spectral</source>
        <translation>Spectral</translation>
    </message>
    <message>
        <source>Spin</source>
        <translation>Rotation</translation>
    </message>
    <message>
        <source>Spreads the matching over the segment. The sound is the same, and the work in all is more</source>
        <translation>Répartit la comparaison sur tout le segment. Le son est le même, mais le calcul total est plus lourd</translation>
    </message>
    <message>
        <source>Standardise</source>
        <translation>Normaliser</translation>
    </message>
    <message>
        <source>Start another search</source>
        <translation>Lancer une autre recherche</translation>
    </message>
    <message>
        <source>Steady Partials</source>
        <translation>Partiels stables</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Étirer</translation>
    </message>
    <message>
        <source>Swap after</source>
        <translation>Inclure après</translation>
    </message>
    <message>
        <source>Swap before</source>
        <translation>Inclure avant</translation>
    </message>
    <message>
        <source>Takes each candidate as an anchor and compares its neighbours with the query&apos;s; in a sequence, swaps in a region around it</source>
        <translation>Prend chaque candidate pour ancre et compare ses voisines à celles de la requête&#xa0;; dans une séquence, substitue toute une région autour d’elle</translation>
    </message>
    <message>
        <source>Takes one band out</source>
        <translation>Supprime une bande</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Température</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>The bit depth to imitate</source>
        <translation>La résolution à imiter, en bits</translation>
    </message>
    <message>
        <source>The chance that a grain plays backwards</source>
        <translation>La probabilité qu’un grain soit lu à l’envers</translation>
    </message>
    <message>
        <source>The fade in</source>
        <translation>Le fondu d’entrée</translation>
    </message>
    <message>
        <source>The fade out</source>
        <translation>Le fondu de sortie</translation>
    </message>
    <message>
        <source>The fundamental, or 0 where there is none</source>
        <translation>La fondamentale, ou 0 s’il n’y en a pas</translation>
    </message>
    <message>
        <source>The grit of a low sample rate and few bits</source>
        <translation>La rugosité d’une fréquence d’échantillonnage basse et d’un petit nombre de bits</translation>
    </message>
    <message>
        <source>The length of each grain</source>
        <translation>La durée de chaque grain</translation>
    </message>
    <message>
        <source>The length of each grain, and of the frames that timbre is measured on</source>
        <translation>La durée de chaque grain, et des trames sur lesquelles le timbre est mesuré</translation>
    </message>
    <message>
        <source>The length of the texture</source>
        <translation>La durée de la texture</translation>
    </message>
    <message>
        <source>The level afterwards</source>
        <translation>Le niveau en sortie</translation>
    </message>
    <message>
        <source>The level at the end</source>
        <translation>Le niveau à la fin</translation>
    </message>
    <message>
        <source>The level at the loudest moment</source>
        <translation>Le niveau au moment le plus fort</translation>
    </message>
    <message>
        <source>The level at the start</source>
        <translation>Le niveau au début</translation>
    </message>
    <message>
        <source>The level of a partial, where 0 is a full-scale sine</source>
        <translation>Le niveau d’un partiel, 0 étant une sinusoïde à pleine échelle</translation>
    </message>
    <message>
        <source>The mean level</source>
        <translation>Le niveau moyen</translation>
    </message>
    <message>
        <source>The middle of the band</source>
        <translation>Le centre de la bande</translation>
    </message>
    <message>
        <source>The middle of the formant</source>
        <translation>Le centre du formant</translation>
    </message>
    <message>
        <source>The most that is played of a unit; 0 is all of it</source>
        <translation>La durée maximale jouée d’une unité&#xa0;; 0 la joue en entier</translation>
    </message>
    <message>
        <source>The most that the wave can reach; lower distorts more</source>
        <translation>Le maximum que l’onde peut atteindre&#xa0;; plus il est bas, plus le son est distordu</translation>
    </message>
    <message>
        <source>The nearest, or by chance with a weight of 1/rank or 1/distance²</source>
        <translation>La plus proche, ou au hasard avec un poids de 1/rang ou de 1/distance²</translation>
    </message>
    <message>
        <source>The note&apos;s fundamental</source>
        <translation>La fondamentale de la note</translation>
    </message>
    <message>
        <source>The playback rate: 0.5 is an octave down and twice as long</source>
        <translation>La vitesse de lecture&#xa0;: 0,5 donne une octave plus bas et une durée double</translation>
    </message>
    <message>
        <source>The sample rate to imitate</source>
        <translation>La fréquence d’échantillonnage à imiter</translation>
    </message>
    <message>
        <source>The share of one pitch class, from C (chroma1) up to B (chroma12)</source>
        <translation>La part d’une classe de hauteur, de do (chroma1) à si (chroma12)</translation>
    </message>
    <message>
        <source>The time between echoes; under 50 ms it becomes a pitch</source>
        <translation>Le temps entre les échos&#xa0;; sous 50 ms, il devient une hauteur</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Tile gain</source>
        <translation>Gain tesselle</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Training steps</source>
        <translation>Itérations</translation>
    </message>
    <message>
        <source>Transpose spread</source>
        <translation>Écart de transposition</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>Transposes pitched tiles towards the target&apos;s pitch, by at most an octave. It turns layers off</source>
        <translation>Transpose les tesselles de hauteur définie vers celle de la cible, d’une octave au plus. Désactive les couches</translation>
    </message>
    <message>
        <source>Transposition</source>
        <translation>Transposition</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Déclench.</translation>
    </message>
    <message>
        <source>Turns the phase around one frequency, and changes no level</source>
        <translation>Fait tourner la phase autour d’une fréquence, sans changer aucun niveau</translation>
    </message>
    <message>
        <source>Turns the phase of every partial</source>
        <translation>Fait tourner la phase de chaque partiel</translation>
    </message>
    <message>
        <source>Uses only the first so many sounds of the source and of each reference; 0 uses all</source>
        <translation>Limite la source et chaque référence à ce nombre de sons, pris au début&#xa0;; 0 les utilise tous</translation>
    </message>
    <message>
        <source>Variety</source>
        <translation>Variété</translation>
    </message>
    <message>
        <source>Voices</source>
        <translation>Voix</translation>
    </message>
    <message>
        <source>Walk steps</source>
        <translation>Pas de marche</translation>
    </message>
    <message>
        <source>Warp frequency</source>
        <translation>Déformer fréq.</translation>
    </message>
    <message>
        <source>Warp time</source>
        <translation>Déformer temps</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>Wet</source>
        <translation>Effet</translation>
    </message>
    <message>
        <source>What counts as a pause, measured from the sound&apos;s loudest moment</source>
        <translation>Ce qui compte comme une pause, par rapport au moment le plus fort du son</translation>
    </message>
    <message>
        <source>What happens to the spectrum while its phases are scattered</source>
        <translation>Ce que devient le spectre pendant que ses phases sont dispersées</translation>
    </message>
    <message>
        <source>What is quieter than this falls into the gap</source>
        <translation>Ce qui est plus faible tombe dans le trou</translation>
    </message>
    <message>
        <source>What tells the parts apart</source>
        <translation>Ce qui distingue les parties</translation>
    </message>
    <message>
        <source>When the crosshair plays a unit</source>
        <translation>Quand le viseur joue une unité</translation>
    </message>
    <message>
        <source>Where the filter sets in</source>
        <translation>Là où le filtre commence à agir</translation>
    </message>
    <message>
        <source>Whether that stage is then passed over, or the search fails</source>
        <translation>Indique si cette étape est alors ignorée, ou si la recherche échoue</translation>
    </message>
    <message>
        <source>Which Kullback-Leibler divergence is brought down</source>
        <translation>La divergence de Kullback-Leibler à réduire</translation>
    </message>
    <message>
        <source>Whole files</source>
        <translation>Fichiers entiers</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenêtre</translation>
    </message>
    <message>
        <source>Within each stretch of this length, grains that are alike become neighbours</source>
        <translation>Dans chaque tranche de cette durée, les grains semblables deviennent voisins</translation>
    </message>
    <message>
        <source>Within</source>
        <translation>Sur</translation>
    </message>
    <message>
        <source>&quot;{}&quot; cannot be a tag&apos;s name, because filters read it as a tag&apos;s number</source>
        <translation>«&#xa0;{}&#xa0;» ne peut pas être un nom d’étiquette, car les filtres y lisent un numéro d’étiquette</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is gone</source>
        <translation>«&#xa0;{}&#xa0;» a disparu</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is neither a file nor a search preset; the presets are {}</source>
        <translation>«&#xa0;{}&#xa0;» n’est ni un fichier ni un préréglage de recherche&#xa0;; les préréglages sont {}</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is no pitch; write one such as C4, F#3 or 440</source>
        <translation>«&#xa0;{}&#xa0;» n’est pas une hauteur&#xa0;; écrivez par exemple C4, F#3 ou 440</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not a field; try tag, file, duration or pitch</source>
        <translation>«&#xa0;{}&#xa0;» n’est pas un champ&#xa0;; essayez tag, file, duration ou pitch</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is outside the range of {} to {} Hz</source>
        <translation>«&#xa0;{}&#xa0;» est hors de la plage de {} à {} Hz</translation>
    </message>
    <message>
        <source>&quot;{}&quot; needs a length from {} to {} seconds after its colon, as in C4:0.5</source>
        <translation>«&#xa0;{}&#xa0;» demande une durée de {} à {} secondes après le deux-points, comme dans C4:0.5</translation>
    </message>
    <message>
        <source>a band needs a filter, so the number of bands was lowered from {} to {}</source>
        <translation>il faut un filtre par bande, le nombre de bandes a donc été ramené de {} à {}</translation>
    </message>
    <message>
        <source>a filter that names something which is gone</source>
        <translation>un filtre qui nomme un élément disparu</translation>
    </message>
    <message>
        <source>a group needs a name other than &quot;none&quot; and without a *, which filters read in their own way</source>
        <translation>un groupe doit avoir un nom autre que «&#xa0;none&#xa0;» et sans *, que les filtres interprètent à leur façon</translation>
    </message>
    <message>
        <source>a long sound cannot be analysed without room here: {}</source>
        <translation>un son long ne peut pas être analysé sans espace libre ici&#xa0;: {}</translation>
    </message>
    <message>
        <source>a preset needs a stage, and a name that no built-in preset has</source>
        <translation>un préréglage doit avoir une étape, et un nom qu’aucun préréglage intégré ne porte</translation>
    </message>
    <message>
        <source>a shard is I/N, such as 3/8, with I from 1 to N and N at most {}</source>
        <translation>un lot s’écrit I/N, par exemple 3/8, avec I de 1 à N et N au plus égal à {}</translation>
    </message>
    <message>
        <source>a stage left fewer than {} candidates, and gave way</source>
        <translation>une étape a laissé moins de {} candidates et a été ignorée</translation>
    </message>
    <message>
        <source>a tag is a name or a whole number up to 2147483647, not {}</source>
        <translation>une étiquette est un nom ou un entier jusqu’à 2147483647, et non {}</translation>
    </message>
    <message>
        <source>a tag needs a name or a number</source>
        <translation>une étiquette doit avoir un nom ou un numéro</translation>
    </message>
    <message>
        <source>an effect has no sound above it</source>
        <translation>un effet n’a aucun son au-dessus de lui</translation>
    </message>
    <message>
        <source>an instrument needs at least one note</source>
        <translation>un instrument doit avoir au moins une note</translation>
    </message>
    <message>
        <source>another group is already called &quot;{}&quot;</source>
        <translation>un autre groupe s’appelle déjà «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>another program has changed the corpus, so this change was not made</source>
        <translation>un autre programme a modifié le corpus, cette modification n’a donc pas été faite</translation>
    </message>
    <message>
        <source>another program is using the corpus; try again when it has finished</source>
        <translation>un autre programme utilise le corpus&#xa0;; réessayez quand il aura terminé</translation>
    </message>
    <message>
        <source>another-effect</source>
        <translation>autre effet</translation>
    </message>
    <message>
        <source>another-file</source>
        <translation>autre fichier</translation>
    </message>
    <message>
        <source>another-sound</source>
        <translation>autre son</translation>
    </message>
    <message>
        <source>another-tag</source>
        <translation>autre étiquette</translation>
    </message>
    <message>
        <source>another-transposition</source>
        <translation>autre transposition</translation>
    </message>
    <message>
        <source>ar (smears the tones)</source>
        <translation>ar (étale les partiels)</translation>
    </message>
    <message>
        <source>at least one reference needs a weight above 0, at the start and at the end</source>
        <translation>au moins une référence doit avoir un poids supérieur à 0, au début comme à la fin</translation>
    </message>
    <message>
        <source>band</source>
        <translation>passe-bande</translation>
    </message>
    <message>
        <source>beat</source>
        <translation>mesures</translation>
    </message>
    <message>
        <source>belongs to node {}, which is not in soundfiletree</source>
        <translation>appartient au nœud {}, qui n’est pas dans soundfiletree</translation>
    </message>
    <message>
        <source>brackets and &quot;not&quot; may nest only {} deep</source>
        <translation>les parenthèses et «&#xa0;not&#xa0;» ne s’imbriquent que sur {} niveaux</translation>
    </message>
    <message>
        <source>chain (as each ends)</source>
        <translation>enchaîné (à chaque fin)</translation>
    </message>
    <message>
        <source>click</source>
        <translation>clic</translation>
    </message>
    <message>
        <source>continue (through the sound)</source>
        <translation>continu (au fil du son)</translation>
    </message>
    <message>
        <source>distance</source>
        <translation>distance</translation>
    </message>
    <message>
        <source>effect</source>
        <translation>effet</translation>
    </message>
    <message>
        <source>effects are written as their nearest synths, which have no mix and will not sound the same</source>
        <translation>les effets sont écrits sous la forme des synthés les plus proches, qui n’ont pas de mix et ne sonneront pas pareil</translation>
    </message>
    <message>
        <source>effects may be stacked only {} deep</source>
        <translation>les effets ne s’empilent que sur {} niveaux</translation>
    </message>
    <message>
        <source>every candidate for a query was over-represented, so they were kept</source>
        <translation>toutes les candidates d’une requête étaient surreprésentées, elles ont donc été gardées</translation>
    </message>
    <message>
        <source>expected KEY=VALUE, not &quot;{}&quot;</source>
        <translation>il faut CLÉ=VALEUR, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>expected a closing bracket</source>
        <translation>il manque une parenthèse fermante</translation>
    </message>
    <message>
        <source>expected a closing quote</source>
        <translation>il manque un guillemet fermant</translation>
    </message>
    <message>
        <source>expected a value</source>
        <translation>il manque une valeur</translation>
    </message>
    <message>
        <source>expected one of = != &lt; &lt;= &gt; &gt;=</source>
        <translation>il faut l’un des signes = != &lt; &lt;= &gt; &gt;=</translation>
    </message>
    <message>
        <source>file</source>
        <translation>fichier</translation>
    </message>
    <message>
        <source>filter, at character {}: {}</source>
        <translation>filtre, au caractère {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>forward (covers all of the reference)</source>
        <translation>directe (couvre toute la référence)</translation>
    </message>
    <message>
        <source>framed</source>
        <translation>trames</translation>
    </message>
    <message>
        <source>give-way</source>
        <translation>l’ignorer</translation>
    </message>
    <message>
        <source>greedy</source>
        <translation>gloutonne</translation>
    </message>
    <message>
        <source>has a negative onset or duration</source>
        <translation>a un début ou une durée de valeur négative</translation>
    </message>
    <message>
        <source>has no &quot;{}&quot;</source>
        <translation>n’a pas de «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>hiding sounds</source>
        <translation>le masquage des sons</translation>
    </message>
    <message>
        <source>high</source>
        <translation>passe-haut</translation>
    </message>
    <message>
        <source>holds too many effects</source>
        <translation>contient trop d’effets</translation>
    </message>
    <message>
        <source>is not among the Score&apos;s sources</source>
        <translation>ne figure pas parmi les sources de la partition</translation>
    </message>
    <message>
        <source>it cannot be made: {}</source>
        <translation>la création est impossible&#xa0;: {}</translation>
    </message>
    <message>
        <source>it cannot be written: {}</source>
        <translation>l’écriture est impossible&#xa0;: {}</translation>
    </message>
    <message>
        <source>it has changed, but is now too short for {}, so it was left as missing. Restore the file, or have it analysed again all the same</source>
        <translation>le fichier a changé et est désormais trop court pour {}, il reste donc marqué comme manquant. Restaurez-le, ou faites-le réanalyser malgré tout</translation>
    </message>
    <message>
        <source>it has no steady pitch</source>
        <translation>sa hauteur n’est pas stable</translation>
    </message>
    <message>
        <source>it has {} channels, and Smalti reads at most {}</source>
        <translation>le fichier a {} canaux, et Smalti en lit {} au plus</translation>
    </message>
    <message>
        <source>it holds no labels</source>
        <translation>le fichier ne contient aucun marqueur</translation>
    </message>
    <message>
        <source>it holds no stages</source>
        <translation>le fichier ne contient aucune étape</translation>
    </message>
    <message>
        <source>it is a folder or a device, not a file</source>
        <translation>c’est un dossier ou un périphérique, pas un fichier</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>c’est un dossier, pas un fichier</translation>
    </message>
    <message>
        <source>it is damaged, or encoded in a way that Smalti cannot read ({})</source>
        <translation>le fichier est endommagé, ou encodé d’une façon que Smalti ne sait pas lire ({})</translation>
    </message>
    <message>
        <source>it is not a Smalti Score</source>
        <translation>ce n’est pas une partition Smalti</translation>
    </message>
    <message>
        <source>it is not a Smalti corpus</source>
        <translation>ce n’est pas un corpus Smalti</translation>
    </message>
    <message>
        <source>it is not an ordinary file</source>
        <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>it is not in a sound format that Smalti reads without FFmpeg&apos;s libavformat, which is not installed</source>
        <translation>ce n’est pas un format audio que Smalti lit sans libavformat de FFmpeg, qui n’est pas installée</translation>
    </message>
    <message>
        <source>it is not in a sound format that Smalti reads</source>
        <translation>ce n’est pas un format audio que Smalti sait lire</translation>
    </message>
    <message>
        <source>it is not text in a known encoding; save it as UTF-8</source>
        <translation>ce n’est pas du texte dans un encodage connu&#xa0;; enregistrez-le en UTF-8</translation>
    </message>
    <message>
        <source>it is not valid JSON: {}</source>
        <translation>ce n’est pas du JSON valide&#xa0;: {}</translation>
    </message>
    <message>
        <source>it is one of the corpus&apos;s sounds, which are never overwritten; choose another name</source>
        <translation>c’est l’un des sons du corpus, qui ne sont jamais écrasés&#xa0;; choisissez un autre nom</translation>
    </message>
    <message>
        <source>it is one of the files that this work uses; choose another name</source>
        <translation>c’est l’un des fichiers qu’utilise ce travail&#xa0;; choisissez un autre nom</translation>
    </message>
    <message>
        <source>it is over the 1 GB that a text file may have</source>
        <translation>le fichier dépasse la limite de 1 Go d’un fichier texte</translation>
    </message>
    <message>
        <source>it is shorter than four cycles</source>
        <translation>sa durée est inférieure à quatre cycles</translation>
    </message>
    <message>
        <source>it lasts over {} hours, which is the most that Smalti reads; split it</source>
        <translation>le son dure plus de {} heures, le maximum que Smalti lit&#xa0;; scindez-le</translation>
    </message>
    <message>
        <source>it was written by a newer Smalti (Score version {}; this one reads up to {})</source>
        <translation>le fichier vient d’un Smalti plus récent (partition de version {}&#xa0;; celui-ci lit jusqu’à la version {})</translation>
    </message>
    <message>
        <source>it was written by a newer Smalti (format {}; this one reads up to {}). Update Smalti to open it</source>
        <translation>le fichier vient d’un Smalti plus récent (format {}&#xa0;; celui-ci lit jusqu’au format {}). Mettez Smalti à jour pour l’ouvrir</translation>
    </message>
    <message>
        <source>it would fill over half of this computer&apos;s memory; split it</source>
        <translation>le son occuperait plus de la moitié de la mémoire de cet ordinateur&#xa0;; scindez-le</translation>
    </message>
    <message>
        <source>its JSON nests more than {} deep</source>
        <translation>son JSON s’imbrique sur plus de {} niveaux</translation>
    </message>
    <message>
        <source>its file is missing</source>
        <translation>son fichier est introuvable</translation>
    </message>
    <message>
        <source>its pitch is too high</source>
        <translation>sa hauteur est trop élevée</translation>
    </message>
    <message>
        <source>its rate or channels change on the way, and it was read up to there</source>
        <translation>sa fréquence d’échantillonnage ou ses canaux changent en cours de route, et la lecture s’est arrêtée là</translation>
    </message>
    <message>
        <source>its recording was never closed, so it was read to the end of the file</source>
        <translation>son enregistrement n’a jamais été clos, il a donc été lu jusqu’à la fin du fichier</translation>
    </message>
    <message>
        <source>its sample rate of {} Hz is outside {} to {} Hz</source>
        <translation>sa fréquence d’échantillonnage de {} Hz est hors de la plage de {} à {} Hz</translation>
    </message>
    <message>
        <source>its soundfiletree is empty</source>
        <translation>son soundfiletree est vide</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>conservés</translation>
    </message>
    <message>
        <source>latent (morphs the events)</source>
        <translation>latent (mue les événements)</translation>
    </message>
    <message>
        <source>leads round in a circle, or too deep</source>
        <translation>tourne en rond ou mène trop profond</translation>
    </message>
    <message>
        <source>leads to a node that is not in soundfiletree</source>
        <translation>mène à un nœud qui n’est pas dans soundfiletree</translation>
    </message>
    <message>
        <source>leaving out missing files</source>
        <translation>l’exclusion des fichiers manquants</translation>
    </message>
    <message>
        <source>leaving out silence</source>
        <translation>l’exclusion du silence</translation>
    </message>
    <message>
        <source>leaving out the target&apos;s own units</source>
        <translation>l’exclusion des unités de la cible</translation>
    </message>
    <message>
        <source>left out {} with no length, or beyond the end of the sound</source>
        <translation>omission de {} de durée nulle ou au-delà de la fin du son</translation>
    </message>
    <message>
        <source>line {}: expected a start and an end in seconds, with tabs between, not &quot;{}&quot;</source>
        <translation>ligne {}&#xa0;: il faut un début et une fin en secondes, séparés par des tabulations, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>line {}: the label starts at {} s, but &quot;{}&quot; lasts only {:.3f} s</source>
        <translation>ligne {}&#xa0;: le marqueur commence à {} s, mais «&#xa0;{}&#xa0;» ne dure que {:.3f} s</translation>
    </message>
    <message>
        <source>line {}: the label starts before 0 or ends before it starts</source>
        <translation>ligne {}&#xa0;: le marqueur commence avant 0 ou finit avant de commencer</translation>
    </message>
    <message>
        <source>line {}: {}</source>
        <translation>ligne {}&#xa0;: {}</translation>
    </message>
    <message>
        <source>low</source>
        <translation>passe-bas</translation>
    </message>
    <message>
        <source>mean-rank</source>
        <translation>rang moyen</translation>
    </message>
    <message>
        <source>mosaics, ids, hidden sounds and the way of cutting are not kept; names, colours and exact effect settings are kept for Smalti alone; the power, MFCC and chroma values are Smalti&apos;s, which CorpusDB cannot compare with its own</source>
        <translation>les mosaïques, les identifiants, les sons masqués et le mode de découpe ne sont pas conservés&#xa0;; les noms, les couleurs et les réglages exacts des effets ne le sont que pour Smalti&#xa0;; les valeurs de puissance, de MFCC et de chroma sont celles de Smalti, que CorpusDB ne peut pas comparer aux siennes</translation>
    </message>
    <message>
        <source>movement (on every move)</source>
        <translation>mouvement (chaque geste)</translation>
    </message>
    <message>
        <source>must be a list of numbers</source>
        <translation>doit être une liste de nombres</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>doit être une liste</translation>
    </message>
    <message>
        <source>must be a number from {} to {}</source>
        <translation>doit être un nombre de {} à {}</translation>
    </message>
    <message>
        <source>must be a time and a gain</source>
        <translation>doit être un temps et un gain</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>doit être un nombre entier</translation>
    </message>
    <message>
        <source>must be an object</source>
        <translation>doit être un objet</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>doit être du texte</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>doit valoir true ou false</translation>
    </message>
    <message>
        <source>must have a number for its {}, as entry {}</source>
        <translation>doit avoir un nombre pour {}, en position {}</translation>
    </message>
    <message>
        <source>must have a whole number as its key</source>
        <translation>doit avoir un nombre entier pour clé</translation>
    </message>
    <message>
        <source>must hold a value for each key</source>
        <translation>doit contenir une valeur pour chaque clé</translation>
    </message>
    <message>
        <source>names no column &quot;{}&quot;</source>
        <translation>ne nomme aucune colonne «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>nearest (on a new unit)</source>
        <translation>proximité (nouvelle unité)</translation>
    </message>
    <message>
        <source>nearest</source>
        <translation>proximité</translation>
    </message>
    <message>
        <source>no audio device was found</source>
        <translation>aucun périphérique audio n’a été trouvé</translation>
    </message>
    <message>
        <source>no descriptor is called &quot;{}&quot;</source>
        <translation>aucun descripteur ne s’appelle «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>no effect is called &quot;{}&quot;; there are {}</source>
        <translation>aucun effet ne s’appelle «&#xa0;{}&#xa0;»&#xa0;; effets disponibles&#xa0;: {}</translation>
    </message>
    <message>
        <source>no group is called &quot;{}&quot;</source>
        <translation>aucun groupe ne s’appelle «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>no instrument is called &quot;{}&quot;; the corpus has {}</source>
        <translation>aucun instrument ne s’appelle «&#xa0;{}&#xa0;»&#xa0;; instruments du corpus&#xa0;: {}</translation>
    </message>
    <message>
        <source>no other unit is in the pool</source>
        <translation>il n’y a aucune autre unité dans le réservoir</translation>
    </message>
    <message>
        <source>no sound of the palette holds two measures, so each is one segment</source>
        <translation>aucun son de la palette ne contient deux mesures, chacun forme donc un seul segment</translation>
    </message>
    <message>
        <source>no stage is called &quot;{}&quot;; there are {}</source>
        <translation>aucune étape ne s’appelle «&#xa0;{}&#xa0;»&#xa0;; étapes disponibles&#xa0;: {}</translation>
    </message>
    <message>
        <source>no tag is called &quot;{}&quot;</source>
        <translation>aucune étiquette ne s’appelle «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>node {} cannot be read</source>
        <translation>le nœud {} est illisible</translation>
    </message>
    <message>
        <source>node {} plays a file, and has no effect to change</source>
        <translation>le nœud {} lit un fichier et n’a pas d’effet à modifier</translation>
    </message>
    <message>
        <source>none of its sounds could be used, so say which folder holds them ({})</source>
        <translation>aucun de ses sons n’a pu être utilisé, indiquez donc le dossier qui les contient ({})</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>introuvable</translation>
    </message>
    <message>
        <source>not found; {} has its name but other content</source>
        <translation>introuvable&#xa0;; {} porte le même nom, mais son contenu diffère</translation>
    </message>
    <message>
        <source>off</source>
        <translation>non</translation>
    </message>
    <message>
        <source>on</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>particles</source>
        <translation>particules</translation>
    </message>
    <message>
        <source>pca (thins the tones)</source>
        <translation>pca (amincit les partiels)</translation>
    </message>
    <message>
        <source>penalise</source>
        <translation>pénaliser</translation>
    </message>
    <message>
        <source>rank</source>
        <translation>rang</translation>
    </message>
    <message>
        <source>remove</source>
        <translation>retirer</translation>
    </message>
    <message>
        <source>resampling failed: {}</source>
        <translation>le rééchantillonnage a échoué&#xa0;: {}</translation>
    </message>
    <message>
        <source>reverse (seeks its commonest timbres)</source>
        <translation>inverse (vise ses timbres dominants)</translation>
    </message>
    <message>
        <source>same-effect</source>
        <translation>même effet</translation>
    </message>
    <message>
        <source>same-file</source>
        <translation>même fichier</translation>
    </message>
    <message>
        <source>same-sound</source>
        <translation>même son</translation>
    </message>
    <message>
        <source>same-tag</source>
        <translation>même étiquette</translation>
    </message>
    <message>
        <source>same-transposition</source>
        <translation>même transposition</translation>
    </message>
    <message>
        <source>shifted</source>
        <translation>décalés</translation>
    </message>
    <message>
        <source>skipped {}</source>
        <translation>élément ignoré&#xa0;: {}</translation>
    </message>
    <message>
        <source>sound</source>
        <translation>son</translation>
    </message>
    <message>
        <source>spectral</source>
        <translation>spectrale</translation>
    </message>
    <message>
        <source>stage {} ({}) leaves none of {}</source>
        <translation>l’étape {} ({}) ne laisse rien sur {}</translation>
    </message>
    <message>
        <source>stop</source>
        <translation>arrêter</translation>
    </message>
    <message>
        <source>stretched {} times, the sound would last over {} hours</source>
        <translation>étiré {} fois, le son durerait plus de {} heures</translation>
    </message>
    <message>
        <source>symmetric</source>
        <translation>symétrique</translation>
    </message>
    <message>
        <source>tag {} (&quot;{}&quot;) became tag {}</source>
        <translation>l’étiquette {} («&#xa0;{}&#xa0;») est devenue l’étiquette {}</translation>
    </message>
    <message>
        <source>tag {} is already called &quot;{}&quot;</source>
        <translation>l’étiquette {} s’appelle déjà «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>tag</source>
        <translation>étiquette</translation>
    </message>
    <message>
        <source>the audio device &quot;{}&quot; was not found</source>
        <translation>le périphérique audio «&#xa0;{}&#xa0;» est introuvable</translation>
    </message>
    <message>
        <source>the audio device could not be opened ({})</source>
        <translation>le périphérique audio n’a pas pu être ouvert ({})</translation>
    </message>
    <message>
        <source>the audio device was lost</source>
        <translation>le périphérique audio a été perdu</translation>
    </message>
    <message>
        <source>the corpus cannot be read or written ({})</source>
        <translation>impossible de lire ou d’écrire le corpus ({})</translation>
    </message>
    <message>
        <source>the corpus file is damaged (a record is missing)</source>
        <translation>le fichier du corpus est endommagé (il manque un enregistrement)</translation>
    </message>
    <message>
        <source>the corpus file is damaged (a sound&apos;s settings cannot be read)</source>
        <translation>le fichier du corpus est endommagé (les réglages d’un son sont illisibles)</translation>
    </message>
    <message>
        <source>the corpus file is damaged (its ids cannot be read)</source>
        <translation>le fichier du corpus est endommagé (ses identifiants sont illisibles)</translation>
    </message>
    <message>
        <source>the corpus file is damaged (unit {} cannot be read)</source>
        <translation>le fichier du corpus est endommagé (l’unité {} est illisible)</translation>
    </message>
    <message>
        <source>the corpus file is damaged ({})</source>
        <translation>le fichier du corpus est endommagé ({})</translation>
    </message>
    <message>
        <source>the corpus has no node {}</source>
        <translation>le corpus n’a pas de nœud {}</translation>
    </message>
    <message>
        <source>the corpus has no unit {}</source>
        <translation>le corpus n’a pas d’unité {}</translation>
    </message>
    <message>
        <source>the corpus has no units</source>
        <translation>le corpus n’a aucune unité</translation>
    </message>
    <message>
        <source>the corpus or its folder is read-only, or the file has been moved</source>
        <translation>le corpus ou son dossier est en lecture seule, ou le fichier a été déplacé</translation>
    </message>
    <message>
        <source>the disk is full</source>
        <translation>le disque est plein</translation>
    </message>
    <message>
        <source>the effect &quot;{}&quot; is unknown; it is kept, and passes its input through</source>
        <translation>l’effet «&#xa0;{}&#xa0;» est inconnu&#xa0;; il est conservé et laisse passer son entrée telle quelle</translation>
    </message>
    <message>
        <source>the file has changed since it was analysed</source>
        <translation>le fichier a changé depuis son analyse</translation>
    </message>
    <message>
        <source>the file holds no samples</source>
        <translation>le fichier ne contient aucun échantillon</translation>
    </message>
    <message>
        <source>the file is cut short before its first sample</source>
        <translation>le fichier est tronqué avant son premier échantillon</translation>
    </message>
    <message>
        <source>the file is cut short; its first {:.3g} s were read</source>
        <translation>le fichier est tronqué&#xa0;; il a été lu jusqu’à {:.3g} s</translation>
    </message>
    <message>
        <source>the file is damaged in places, which were left out</source>
        <translation>le fichier a des passages endommagés, qui ont été omis</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>le fichier est vide</translation>
    </message>
    <message>
        <source>the file is missing or has changed</source>
        <translation>le fichier est introuvable ou a changé</translation>
    </message>
    <message>
        <source>the file is missing</source>
        <translation>le fichier est introuvable</translation>
    </message>
    <message>
        <source>the file is read-only</source>
        <translation>le fichier est en lecture seule</translation>
    </message>
    <message>
        <source>the file</source>
        <translation>le fichier</translation>
    </message>
    <message>
        <source>the filter &quot;{}&quot;</source>
        <translation>le filtre «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>the name must end in .wav, .flac or .aiff</source>
        <translation>le nom doit se terminer par .wav, .flac ou .aiff</translation>
    </message>
    <message>
        <source>the notes last over an hour</source>
        <translation>les notes durent plus d’une heure</translation>
    </message>
    <message>
        <source>the palette is shorter than one segment, so it is stretched to fit</source>
        <translation>la palette est plus courte qu’un segment, elle est donc étirée à la bonne durée</translation>
    </message>
    <message>
        <source>the palette is silent, so the vocoder is too</source>
        <translation>la palette est silencieuse, le vocodeur l’est donc aussi</translation>
    </message>
    <message>
        <source>the palette lasts {:.1f} hours, and the vocoder holds at most {}; filter the units</source>
        <translation>la palette dure {:.1f} heures, et le vocodeur en accepte {} au plus&#xa0;; filtrez les unités</translation>
    </message>
    <message>
        <source>the reference is empty: there is no sound there</source>
        <translation>la référence est vide&#xa0;: il n’y a là aucun son</translation>
    </message>
    <message>
        <source>the reference is empty: {}</source>
        <translation>la référence est vide&#xa0;: {}</translation>
    </message>
    <message>
        <source>the reference is silent, so there is no timbre to resemble</source>
        <translation>la référence est silencieuse, il n’y a donc aucun timbre à imiter</translation>
    </message>
    <message>
        <source>the sound was not found</source>
        <translation>le son est introuvable</translation>
    </message>
    <message>
        <source>the source has no stretch as long as one grain ({:.0f} ms); make the grains shorter</source>
        <translation>la source n’a aucun passage aussi long qu’un grain ({:.0f} ms)&#xa0;; raccourcissez les grains</translation>
    </message>
    <message>
        <source>the source lasts {:.1f} hours, and a texture takes at most {}; filter the units</source>
        <translation>la source dure {:.1f} heures, et une texture en accepte {} au plus&#xa0;; filtrez les unités</translation>
    </message>
    <message>
        <source>the stage {} has no setting &quot;{}&quot;</source>
        <translation>l’étape {} n’a pas de réglage «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>the stored UMAP layout is damaged; lay the units out again</source>
        <translation>la disposition UMAP enregistrée est endommagée&#xa0;; redisposez les unités</translation>
    </message>
    <message>
        <source>the query has no one {}, so {} lets everything through</source>
        <translation>la requête n’a pas de valeur unique pour «&#xa0;{}&#xa0;», donc «&#xa0;{}&#xa0;» laisse tout passer</translation>
    </message>
    <message>
        <source>the target is longer than the six hours that a mosaic may last</source>
        <translation>la cible dépasse les six heures que peut durer une mosaïque</translation>
    </message>
    <message>
        <source>there are no notes; write some such as C4 E4 G4:2</source>
        <translation>il n’y a aucune note&#xa0;; écrivez par exemple C4 E4 G4:2</translation>
    </message>
    <message>
        <source>there is no pitched unit to learn among {} ({})</source>
        <translation>rien à apprendre dans {}, faute de hauteur définie ({})</translation>
    </message>
    <message>
        <source>there is not enough memory to read it</source>
        <translation>la mémoire est insuffisante pour lire le fichier</translation>
    </message>
    <message>
        <source>there is nothing to match: {}</source>
        <translation>il n’y a rien à comparer&#xa0;: {}</translation>
    </message>
    <message>
        <source>this bracket was never opened</source>
        <translation>cette parenthèse n’a jamais été ouverte</translation>
    </message>
    <message>
        <source>three longer or clearer notes have that pitch</source>
        <translation>trois notes plus longues ou plus nettes ont cette hauteur</translation>
    </message>
    <message>
        <source>to merge, select units that are neighbours in one sound</source>
        <translation>pour fusionner, sélectionnez des unités contiguës d’un même son</translation>
    </message>
    <message>
        <source>transposition</source>
        <translation>transposition</translation>
    </message>
    <message>
        <source>vote</source>
        <translation>vote</translation>
    </message>
    <message>
        <source>weights: every weight is 0, which leaves nothing to compare</source>
        <translation>poids&#xa0;: tous les poids valent 0, il ne reste donc rien à comparer</translation>
    </message>
    <message>
        <source>weights: expected NAME=WEIGHT with a weight from 0 to 1e9, not &quot;{}&quot;</source>
        <translation>poids&#xa0;: il faut NOM=POIDS, avec un poids de 0 à 1e9, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>weights: no descriptor is called &quot;{}&quot;</source>
        <translation>poids&#xa0;: aucun descripteur ne s’appelle «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>{:.0f} Hz is too high for a sample rate of {} Hz</source>
        <translation>{:.0f} Hz est trop aigu pour une fréquence d’échantillonnage de {} Hz</translation>
    </message>
    <message>
        <source>{:.0f} Hz is {:.1f} octaves from the nearest learned note ({:.0f} Hz), so it is little more than that note transposed</source>
        <translation>{:.0f} Hz est à {:.1f} octave(s) de la note apprise la plus proche ({:.0f} Hz), ce n’est donc guère que cette note transposée</translation>
    </message>
    <message>
        <source>{} (NaN or infinite) set to zero</source>
        <translation>la lecture a mis à zéro {} (NaN ou infini)</translation>
    </message>
    <message>
        <source>{} at {:.2f} s: {}</source>
        <translation>{} à {:.2f} s&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} group</source>
        <translation>{} groupe</translation>
    </message>
    <message>
        <source>{} groups</source>
        <translation>{} groupes</translation>
    </message>
    <message>
        <source>{} has no parameter &quot;{}&quot;; it has {}</source>
        <translation>{} n’a pas de paramètre «&#xa0;{}&#xa0;»&#xa0;; ses paramètres&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} has no preset &quot;{}&quot;; it has {}</source>
        <translation>{} n’a pas de préréglage «&#xa0;{}&#xa0;»&#xa0;; ses préréglages&#xa0;: {}</translation>
    </message>
    <message>
        <source>{} invalid sample</source>
        <translation>{} échantillon non valide</translation>
    </message>
    <message>
        <source>{} invalid samples</source>
        <translation>{} échantillons non valides</translation>
    </message>
    <message>
        <source>{} lasts {:.3f} s instead of {:.3f} s, so it is another sound</source>
        <translation>{} dure {:.3f} s au lieu de {:.3f} s, c’est donc un autre son</translation>
    </message>
    <message>
        <source>{} leaves none of {}</source>
        <translation>{} ne laisse rien sur {}</translation>
    </message>
    <message>
        <source>{} must be a number with no unit, not &quot;{}&quot;</source>
        <translation>{} doit être un nombre sans unité, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>{} must be a whole number, not {}</source>
        <translation>{} doit être un nombre entier, et non {}</translation>
    </message>
    <message>
        <source>{} must be from {} to {}, not {}</source>
        <translation>{} doit valoir de {} à {}, et non {}</translation>
    </message>
    <message>
        <source>{} must be one of {}, not &quot;{}&quot;</source>
        <translation>{} doit être l’une des valeurs {}, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>{} shorter than a grain went unused</source>
        <translation>la texture laisse de côté {} de durée inférieure à un grain</translation>
    </message>
    <message>
        <source>{} sound</source>
        <translation>{} son</translation>
    </message>
    <message>
        <source>{} sounds</source>
        <translation>{} sons</translation>
    </message>
    <message>
        <source>{} tagged unit</source>
        <translation>{} unité étiquetée</translation>
    </message>
    <message>
        <source>{} tagged units</source>
        <translation>{} unités étiquetées</translation>
    </message>
    <message>
        <source>{} unit</source>
        <translation>{} unité</translation>
    </message>
    <message>
        <source>{} units</source>
        <translation>{} unités</translation>
    </message>
    <message>
        <source>Above this, the sound dies sooner</source>
        <translation>Au-dessus, le son s’éteint plus tôt</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>Au-delà de</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>At 100% the earlier order no longer counts</source>
        <translation>À 100&#xa0;%, l’ordre précédent ne compte plus</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Au moins</translation>
    </message>
    <message>
        <source>Brings every sound&apos;s peak to full scale first</source>
        <translation>Porte d’abord la crête de chaque son à la pleine échelle</translation>
    </message>
    <message>
        <source>Chance chooses among the units this near the crosshair, as a part of the map&apos;s width</source>
        <translation>Le hasard choisit parmi les unités à cette distance du viseur, en part de la largeur de la carte</translation>
    </message>
    <message>
        <source>Damping</source>
        <translation>Amortissement</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densité</translation>
    </message>
    <message>
        <source>From how far away in time a grain may be taken</source>
        <translation>De quelle distance dans le temps un grain peut venir</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>Grains in each second</source>
        <translation>Grains par seconde</translation>
    </message>
    <message>
        <source>Hop</source>
        <translation>Pas</translation>
    </message>
    <message>
        <source>How far apart the walls are</source>
        <translation>L’écart entre les murs</translation>
    </message>
    <message>
        <source>How far under the query&apos;s power a unit may be</source>
        <translation>De combien une unité peut être sous le niveau de la requête</translation>
    </message>
    <message>
        <source>How long the echoes take to fall by 60 dB</source>
        <translation>Le temps que mettent les échos à baisser de 60 dB</translation>
    </message>
    <message>
        <source>How long the reverberation takes to fall by 60 dB</source>
        <translation>Le temps que met la réverbération à baisser de 60 dB</translation>
    </message>
    <message>
        <source>How many candidates the stage before must leave</source>
        <translation>Combien de candidats l’étape précédente doit laisser</translation>
    </message>
    <message>
        <source>How many times as often as the average a unit may turn up</source>
        <translation>Combien de fois plus souvent que la moyenne une unité peut revenir</translation>
    </message>
    <message>
        <source>How strongly the cutoff sings</source>
        <translation>La force avec laquelle la coupure chante</translation>
    </message>
    <message>
        <source>In samples, from a sixteenth to a half of the window; 0 is a quarter</source>
        <translation>En échantillons, d’un seizième à la moitié de la fenêtre&#xa0;; 0 vaut un quart</translation>
    </message>
    <message>
        <source>Longer makes the formant narrower</source>
        <translation>Plus long, le formant est plus étroit</translation>
    </message>
    <message>
        <source>Longer softens the formant&apos;s edges</source>
        <translation>Plus long, les bords du formant s’adoucissent</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>Normaliser</translation>
    </message>
    <message>
        <source>Nothing is left below this</source>
        <translation>Rien ne reste en dessous</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Laisse passer</translation>
    </message>
    <message>
        <source>Pre-delay</source>
        <translation>Prédélai</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>Rayon</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>Résonance</translation>
    </message>
    <message>
        <source>Scatter</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>The length of every unit</source>
        <translation>La durée de chaque unité</translation>
    </message>
    <message>
        <source>The pitch that it rings at</source>
        <translation>La hauteur à laquelle il résonne</translation>
    </message>
    <message>
        <source>The wait before the room answers</source>
        <translation>L’attente avant que la salle réponde</translation>
    </message>
    <message>
        <source>Under by</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Unit length</source>
        <translation>Durée d’unité</translation>
    </message>
    <message>
        <source>Whether they are moved down or taken out</source>
        <translation>Les reculer dans la liste ou les retirer</translation>
    </message>
    <message>
        <source>Which part is kept</source>
        <translation>La partie qui est gardée</translation>
    </message>
    <message>
        <source>there are too few candidates for no repeats within {}, so that rule gave way</source>
        <translation>il y a trop peu de candidats pour éviter toute redite sur {}, cette règle a donc cédé</translation>
    </message>
    <message>
        <source>Lets the texture draw on a reference&apos;s own units, which makes it a summary of them</source>
        <translation>Permet à la texture de puiser dans les unités mêmes d’une référence, ce qui en fait un résumé</translation>
    </message>
    <message>
        <source>The weight glides to this over the texture</source>
        <translation>Le poids glisse vers cette valeur au fil de la texture</translation>
    </message>
    <message>
        <source>Use their own units</source>
        <translation>Inclure leurs unités</translation>
    </message>
    <message>
        <source>Weight at the end</source>
        <translation>Poids à la fin</translation>
    </message>
    <message>
        <source>&quot;{}&quot; has no sound yet: it has nothing to work on</source>
        <translation>«&#xa0;{}&#xa0;» n’a pas encore de son&#xa0;: il lui manque une source</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is a set-up for performing, and has no sound of its own</source>
        <translation>«&#xa0;{}&#xa0;» est un dispositif de jeu, et n’a pas de son propre</translation>
    </message>
    <message>
        <source>diffusion</source>
        <translation>diffusion</translation>
    </message>
    <message>
        <source>instrument</source>
        <translation>instrument</translation>
    </message>
    <message>
        <source>is no sound</source>
        <translation>n’est pas un son</translation>
    </message>
    <message>
        <source>it is not a take of Smalti&apos;s</source>
        <translation>ce n’est pas une prise de Smalti</translation>
    </message>
    <message>
        <source>its id cannot be read</source>
        <translation>son identifiant est illisible</translation>
    </message>
    <message>
        <source>leaving out the references&apos; own units</source>
        <translation>l’exclusion des unités des références</translation>
    </message>
    <message>
        <source>left out {}</source>
        <translation>unité écartée, {}</translation>
    </message>
    <message>
        <source>mosaic</source>
        <translation>mosaïque</translation>
    </message>
    <message>
        <source>must be a list of ids</source>
        <translation>doit être une liste d’identifiants</translation>
    </message>
    <message>
        <source>performance</source>
        <translation>performance</translation>
    </message>
    <message>
        <source>pieces may be made of pieces only {} deep; add this one to the corpus, and use that sound</source>
        <translation>les pièces ne s’emboîtent que sur {} niveaux&#xa0;; ajoutez celle-ci au corpus et utilisez ce son</translation>
    </message>
    <message>
        <source>set-up</source>
        <translation>dispositif</translation>
    </message>
    <message>
        <source>skipped {}: {}</source>
        <translation>{} ignoré&#xa0;: {}</translation>
    </message>
    <message>
        <source>texture</source>
        <translation>texture</translation>
    </message>
    <message>
        <source>the corpus file is damaged (the piece &quot;{}&quot;: {})</source>
        <translation>le fichier du corpus est endommagé (la pièce «&#xa0;{}&#xa0;»&#xa0;: {})</translation>
    </message>
    <message>
        <source>the corpus has no piece {}</source>
        <translation>le corpus n’a pas de pièce {}</translation>
    </message>
    <message>
        <source>the palette is empty</source>
        <translation>la palette est vide</translation>
    </message>
    <message>
        <source>the piece &quot;{}&quot; is damaged: {}</source>
        <translation>la pièce «&#xa0;{}&#xa0;» est endommagée&#xa0;: {}</translation>
    </message>
    <message>
        <source>the piece &quot;{}&quot; is of a kind that only a newer Smalti knows ({})</source>
        <translation>la pièce «&#xa0;{}&#xa0;» est d’un type que seul un Smalti plus récent connaît ({})</translation>
    </message>
    <message>
        <source>the piece &quot;{}&quot; uses it, so it is never overwritten; choose another name</source>
        <translation>la pièce «&#xa0;{}&#xa0;» l’utilise, il n’est donc jamais écrasé&#xa0;; choisissez un autre nom</translation>
    </message>
    <message>
        <source>the piece&apos;s pool</source>
        <translation>le réservoir de la pièce</translation>
    </message>
    <message>
        <source>this corpus keeps its own UMAP layout, and the new units lie among their neighbours in it</source>
        <translation>ce corpus garde sa disposition UMAP, où les nouvelles unités se placent parmi leurs voisines</translation>
    </message>
    <message>
        <source>vocoding</source>
        <translation>vocodage</translation>
    </message>
    <message>
        <source>{} tile</source>
        <translation>{} tesselle</translation>
    </message>
    <message>
        <source>{} tiles</source>
        <translation>{} tesselles</translation>
    </message>
    <message>
        <source>Below 100%, each segment gets one tile, which dies away after this much of it</source>
        <translation>Sous 100&#xa0;%, chaque segment reçoit une seule tesselle, qui s’éteint après cette part de sa durée</translation>
    </message>
    <message>
        <source>the target is not blended in ({})</source>
        <translation>la cible n’est pas mêlée au son ({})</translation>
    </message>
    <message>
        <source>&quot;{}&quot; could not be made again, so it is as it was before ({})</source>
        <translation>«&#xa0;{}&#xa0;» n’a pas pu être refaite, et reste comme avant ({})</translation>
    </message>
    <message>
        <source>CorpusDB holds one tag for each unit, so only the first is kept, and no star</source>
        <translation>CorpusDB ne garde qu’une étiquette par unité&#xa0;: seule la première est conservée, et aucune étoile</translation>
    </message>
    <message>
        <source>a folder can only be compared with = or !=</source>
        <translation>un dossier ne se compare qu’avec = ou !=</translation>
    </message>
    <message>
        <source>album</source>
        <translation>album</translation>
    </message>
    <message>
        <source>artist</source>
        <translation>artiste</translation>
    </message>
    <message>
        <source>category</source>
        <translation>catégorie</translation>
    </message>
    <message>
        <source>comment</source>
        <translation>commentaire</translation>
    </message>
    <message>
        <source>copyright</source>
        <translation>droits</translation>
    </message>
    <message>
        <source>date</source>
        <translation>date</translation>
    </message>
    <message>
        <source>description</source>
        <translation>description</translation>
    </message>
    <message>
        <source>engineer</source>
        <translation>ingénieur</translation>
    </message>
    <message>
        <source>expected a number such as {}, not &quot;{}&quot;</source>
        <translation>un nombre tel que {} est attendu, et non «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>expected a word, or a comparison such as pitch&gt;200</source>
        <translation>un mot est attendu, ou une comparaison telle que pitch&gt;200</translation>
    </message>
    <message>
        <source>expected star=yes or star=no</source>
        <translation>star=yes ou star=no est attendu</translation>
    </message>
    <message>
        <source>genre</source>
        <translation>genre</translation>
    </message>
    <message>
        <source>its tags are damaged, and were passed over</source>
        <translation>ses métadonnées sont endommagées, et ont été ignorées</translation>
    </message>
    <message>
        <source>keywords</source>
        <translation>mots-clés</translation>
    </message>
    <message>
        <source>library</source>
        <translation>banque</translation>
    </message>
    <message>
        <source>microphone</source>
        <translation>microphone</translation>
    </message>
    <message>
        <source>originator</source>
        <translation>origine</translation>
    </message>
    <message>
        <source>place</source>
        <translation>lieu</translation>
    </message>
    <message>
        <source>project</source>
        <translation>projet</translation>
    </message>
    <message>
        <source>scene</source>
        <translation>scène</translation>
    </message>
    <message>
        <source>source</source>
        <translation>source</translation>
    </message>
    <message>
        <source>subject</source>
        <translation>sujet</translation>
    </message>
    <message>
        <source>take</source>
        <translation>prise</translation>
    </message>
    <message>
        <source>tape</source>
        <translation>bande</translation>
    </message>
    <message>
        <source>the corpus file is damaged (a folder cannot be read)</source>
        <translation>le fichier du corpus est endommagé (un dossier est illisible)</translation>
    </message>
    <message>
        <source>the folder &quot;{}&quot;</source>
        <translation>le dossier «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>title</source>
        <translation>titre</translation>
    </message>
    <message>
        <source>track</source>
        <translation>piste</translation>
    </message>
    <message>
        <source>{} already there kept the boundaries and first tags of this corpus</source>
        <translation>déjà là, avec les frontières et les premières étiquettes de ce corpus&#xa0;: {}</translation>
    </message>
    <message>
        <source>As suits each sound</source>
        <translation>Selon chaque son</translation>
    </message>
    <message>
        <source>At changes of timbre</source>
        <translation>Aux changements de timbre</translation>
    </message>
    <message>
        <source>At sung or legato notes</source>
        <translation>Aux notes chantées ou liées</translation>
    </message>
    <message>
        <source>Attack and decay</source>
        <translation>Attaque et déclin</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Dark or bright, hollow or full: the shape of the spectrum</source>
        <translation>Sombre ou brillant, creux ou plein : la forme du spectre</translation>
    </message>
    <message>
        <source>From 0 for tones, chords and bells to 1 for noise</source>
        <translation>De 0 pour les notes, les accords et les cloches à 1 pour le bruit</translation>
    </message>
    <message>
        <source>How clearly it rings, in each octave</source>
        <translation>La netteté de sa résonance, dans chaque octave</translation>
    </message>
    <message>
        <source>How far its partials lie from a harmonic series: 0 for a voice, near 0.5 for a cymbal</source>
        <translation>L’écart de ses partiels à une série harmonique : 0 pour une voix, environ 0,5 pour une cymbale</translation>
    </message>
    <message>
        <source>How far the peaks stand out in one octave, from the bass (contrast1) up</source>
        <translation>Le relief des pics dans une octave, du grave (contrast1) à l’aigu</translation>
    </message>
    <message>
        <source>How it starts, how long it lasts and how it dies away</source>
        <translation>Comment il commence, combien il dure et comment il s’éteint</translation>
    </message>
    <message>
        <source>How long it takes to fall by 20 dB from its loudest moment</source>
        <translation>Le temps qu’il met à perdre 20 dB depuis son moment le plus fort</translation>
    </message>
    <message>
        <source>How long it takes to rise to its full level</source>
        <translation>Le temps qu’il met à atteindre son plein niveau</translation>
    </message>
    <message>
        <source>How loud it is</source>
        <translation>Son intensité</translation>
    </message>
    <message>
        <source>How loud its loudest 400 ms are to the ear, in LUFS</source>
        <translation>L’intensité perçue de ses 400 ms les plus fortes, en LUFS</translation>
    </message>
    <message>
        <source>How much its partials beat: 0 for a smooth sound, 1 for two tones at their harshest</source>
        <translation>Le battement de ses partiels : 0 pour un son lisse, 1 pour deux sons purs au plus rugueux</translation>
    </message>
    <message>
        <source>How much one facet of timbre changes over the unit</source>
        <translation>La variation d’une facette du timbre au cours de l’unité</translation>
    </message>
    <message>
        <source>How much one of four bands pulses at one of three rates</source>
        <translation>La pulsation de l’une des quatre bandes à l’une des trois vitesses</translation>
    </message>
    <message>
        <source>How much the treble flickers at one rate, from a buzz (flutter1) to a slow pulse</source>
        <translation>Le scintillement de l’aigu à une vitesse, du bourdonnement (flutter1) à la pulsation lente</translation>
    </message>
    <message>
        <source>How near its note is</source>
        <translation>La proximité de sa note</translation>
    </message>
    <message>
        <source>Loudness</source>
        <translation>Intensité</translation>
    </message>
    <message>
        <source>Movement</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>One facet of the way in which the level rises and falls</source>
        <translation>Une facette de la façon dont le niveau monte et descend</translation>
    </message>
    <message>
        <source>Puts the nearest first: by timbre; by sound, as in sound or sound,pitch=1; or by weights such as mfcc=1,power=4, where 0 masks</source>
        <translation>Met les plus proches en premier : par le timbre ; par le son, avec sound ou sound,pitch=1 ; ou par des poids comme mfcc=1,power=4, où 0 masque</translation>
    </message>
    <message>
        <source>The pitch as a MIDI key, where middle C is 60; 0 where there is none</source>
        <translation>La hauteur en note MIDI, le do central valant 60 ; 0 s’il n’y en a pas</translation>
    </message>
    <message>
        <source>The strength of one part of the spectrum, from the bass (band1) up</source>
        <translation>La force d’une partie du spectre, du grave (band1) à l’aigu</translation>
    </message>
    <message>
        <source>Tone or noise</source>
        <translation>Note ou bruit</translation>
    </message>
    <message>
        <source>Whether it is steady, or pulses, crackles and changes</source>
        <translation>S’il est stable, ou s’il pulse, crépite et change</translation>
    </message>
    <message>
        <source>expected a key such as key=Am, key=F#maj or key=none</source>
        <translation>une tonalité comme key=Am, key=F#maj ou key=none était attendue</translation>
    </message>
    <message>
        <source>expected type=loop, type=one-shot or type=recording</source>
        <translation>type=loop, type=one-shot ou type=recording était attendu</translation>
    </message>
    <message>
        <source>loop</source>
        <translation>boucle</translation>
    </message>
    <message>
        <source>one-shot</source>
        <translation>son isolé</translation>
    </message>
    <message>
        <source>recording</source>
        <translation>enregistrement</translation>
    </message>
    <message>
        <source>weights: after sound, expected colour, envelope, movement, tone, pitch or loudness with a weight, not &quot;{}&quot;</source>
        <translation>poids : après sound, il faut colour, envelope, movement, tone, pitch ou loudness avec un poids, et non « {} »</translation>
    </message>
    <message>
        <source>it is an archive; unpack it to add the sounds in it</source>
        <translation>c’est une archive ; décompressez-la pour ajouter les sons qu’elle contient</translation>
    </message>
    <message>
        <source>it is {} files joined end to end, and only {} of them could be read</source>
        <translation>il est fait de {} fichiers mis bout à bout, dont seulement {} ont pu être lus</translation>
    </message>
    <message>
        <source>it is {} files joined end to end, and only {} of them could be read, since the next has another rate or other channels</source>
        <translation>il est fait de {} fichiers mis bout à bout, dont seulement {} ont pu être lus, car le suivant a une autre fréquence ou d’autres canaux</translation>
    </message>
    <message>
        <source>no cue markers were found, so it is one unit; Smalti reads those of WAV, RF64 and AIFF</source>
        <translation>aucun marqueur n’a été trouvé, il forme donc une seule unité ; Smalti lit ceux des fichiers WAV, RF64 et AIFF</translation>
    </message>
    <message>
        <source>{} clips; lower the gain by {} dB, or write it as floats</source>
        <translation>{} écrête ; baissez le gain de {} dB, ou écrivez-le en virgule flottante</translation>
    </message>
    <message>
        <source>{} is not UTF-8, and was read as Western (Windows-1252); if its letters look wrong, save it as UTF-8</source>
        <translation>{} n’est pas en UTF-8, et a été lu en occidental (Windows-1252) ; si ses lettres semblent fausses, enregistrez-le en UTF-8</translation>
    </message>
    <message>
        <source>AmbiX (W Y Z X)</source>
        <translation>AmbiX (W Y Z X)</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>Ce qu’indique le fichier</translation>
    </message>
    <message>
        <source>FuMa (W X Y Z)</source>
        <translation>FuMa (W X Y Z)</translation>
    </message>
    <message>
        <source>JACK has no room for more ports</source>
        <translation>JACK n’a plus de place pour d’autres ports</translation>
    </message>
    <message>
        <source>Separate tracks, all in the middle</source>
        <translation>Pistes séparées, toutes au centre</translation>
    </message>
    <message>
        <source>Stereo pairs (L R L R)</source>
        <translation>Paires stéréo (L R L R)</translation>
    </message>
    <message>
        <source>Surround (L R C LFE Ls Rs)</source>
        <translation>Surround (L R C LFE Ls Rs)</translation>
    </message>
    <message>
        <source>Surround in film order (L C R Ls Rs LFE)</source>
        <translation>Surround dans l’ordre cinéma (L C R Ls Rs LFE)</translation>
    </message>
    <message>
        <source>&quot;{}&quot; has no channel {}</source>
        <translation>«&#xa0;{}&#xa0;» n’a pas de canal {}</translation>
    </message>
    <message>
        <source>its text names no encoding, and was read as Western (Windows-1252): &quot;{}&quot;</source>
        <translation>son texte n’indique aucun encodage, et a été lu comme occidental (Windows-1252)&#xa0;: «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>no microphone was found</source>
        <translation>aucun microphone n’a été trouvé</translation>
    </message>
    <message>
        <source>the sound server cannot give single channels of &quot;{}&quot;</source>
        <translation>le serveur de son ne peut pas fournir de canaux séparés de «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>there is no layout of channels called &quot;{}&quot;; there are {}</source>
        <translation>aucune disposition de canaux ne s’appelle «&#xa0;{}&#xa0;»&#xa0;; il y a {}</translation>
    </message>
    <message>
        <source>1/16 triplet</source>
        <translation>1/16 en triolet</translation>
    </message>
    <message>
        <source>1/8 triplet</source>
        <translation>1/8 en triolet</translation>
    </message>
    <message>
        <source>Beats in a bar</source>
        <translation>Temps par mesure</translation>
    </message>
    <message>
        <source>Fade in</source>
        <translation>Fondu d’entrée</translation>
    </message>
    <message>
        <source>Fade out</source>
        <translation>Fondu de sortie</translation>
    </message>
    <message>
        <source>First downbeat</source>
        <translation>Premier temps</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>How far a stretch of harmony may be transposed, up or down</source>
        <translation>De combien un passage de l’harmonie peut être transposé, vers le haut ou le bas</translation>
    </message>
    <message>
        <source>How long a stretch of harmony plays on. Lower follows the target more closely; higher lets the sources be heard</source>
        <translation>Combien de temps un passage de l’harmonie se prolonge. Plus bas, il suit mieux la cible&#xa0;; plus haut, on entend mieux les sources</translation>
    </message>
    <message>
        <source>How long each selected tile takes to come in</source>
        <translation>Le temps que met chaque tesselle sélectionnée à entrer</translation>
    </message>
    <message>
        <source>How long each selected tile takes to die away</source>
        <translation>Le temps que met chaque tesselle sélectionnée à s’éteindre</translation>
    </message>
    <message>
        <source>How many tiles may sound at once. They build up the target&apos;s spectrum, or play a melody in unison</source>
        <translation>Combien de tesselles peuvent sonner ensemble. Elles construisent le spectre de la cible, ou jouent une mélodie à l’unisson</translation>
    </message>
    <message>
        <source>How much of the way to the grid Quantise moves a tile</source>
        <translation>La part du chemin vers la grille que Quantifier fait parcourir à une tesselle</translation>
    </message>
    <message>
        <source>In beats a minute. It is found in the target, and you can correct it</source>
        <translation>En battements par minute. Il est trouvé dans la cible, et vous pouvez le corriger</translation>
    </message>
    <message>
        <source>Stickiness</source>
        <translation>Tenue</translation>
    </message>
    <message>
        <source>Strength</source>
        <translation>Force</translation>
    </message>
    <message>
        <source>The first note of the scale. On auto, it is the one that moves the melody least</source>
        <translation>La première note de la gamme. En auto, c’est celle qui déplace le moins la mélodie</translation>
    </message>
    <message>
        <source>The step that tiles snap and are quantised to. A beat is a quarter note</source>
        <translation>Le pas sur lequel les tesselles sont aimantées et quantifiées. Un temps vaut une noire</translation>
    </message>
    <message>
        <source>The tile&apos;s level, from that of its unit. Several tiles keep their balance</source>
        <translation>Le niveau de la tesselle, par rapport à celui de son unité. Plusieurs tesselles gardent leur équilibre</translation>
    </message>
    <message>
        <source>The upper number of the time signature</source>
        <translation>Le chiffre du haut de la mesure</translation>
    </message>
    <message>
        <source>Tonic</source>
        <translation>Tonique</translation>
    </message>
    <message>
        <source>Transpose by</source>
        <translation>Transposer de</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Justesse</translation>
    </message>
    <message>
        <source>When the first bar begins</source>
        <translation>Le moment où commence la première mesure</translation>
    </message>
    <message>
        <source>Whether it replaces segments with units, layers stretches into the target&apos;s spectrum, or plays the target&apos;s notes</source>
        <translation>Remplacer les segments par des unités, superposer des passages jusqu’au spectre de la cible, ou jouer les notes de la cible</translation>
    </message>
    <message>
        <source>Whether the melody follows the target&apos;s bends, holds each note steady, or snaps to semitones or a scale</source>
        <translation>La mélodie suit les inflexions de la cible, tient chaque note droite, ou se cale sur les demi-tons ou une gamme</translation>
    </message>
    <message>
        <source>auto</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>mesure</translation>
    </message>
    <message>
        <source>bends (as played)</source>
        <translation>inflexions (comme joué)</translation>
    </message>
    <message>
        <source>harmony (by spectrum)</source>
        <translation>harmonie (par le spectre)</translation>
    </message>
    <message>
        <source>has more than {} points</source>
        <translation>a plus de {} points</translation>
    </message>
    <message>
        <source>major</source>
        <translation>majeur</translation>
    </message>
    <message>
        <source>melody (by note)</source>
        <translation>mélodie (par note)</translation>
    </message>
    <message>
        <source>minor</source>
        <translation>mineur</translation>
    </message>
    <message>
        <source>no note was found in the target, so it is matched by sound</source>
        <translation>aucune note n’a été trouvée dans la cible, qui est donc appariée par le son</translation>
    </message>
    <message>
        <source>no unit of the pool holds a pitch, so the notes are matched by sound and are not in tune</source>
        <translation>aucune unité du réservoir ne tient une hauteur&#xa0;: les notes sont donc appariées par le son et ne sont pas justes</translation>
    </message>
    <message>
        <source>pentatonic</source>
        <translation>pentatonique</translation>
    </message>
    <message>
        <source>semitones</source>
        <translation>demi-tons</translation>
    </message>
    <message>
        <source>steady (no bends)</source>
        <translation>droit (sans inflexions)</translation>
    </message>
    <message>
        <source>the mosaic presets are default, harmony, melody, close, smooth, varied and rhythmic</source>
        <translation>les préréglages de mosaïque sont default, harmony, melody, close, smooth, varied et rhythmic</translation>
    </message>
    <message>
        <source>the pool is so long that harmony draws on {} minutes of it, taken by chance</source>
        <translation>le réservoir est si long que l’harmonie n’en utilise que {} minutes, prises au hasard</translation>
    </message>
    <message>
        <source>too few units suit the target, so some come again sooner than was asked</source>
        <translation>trop peu d’unités conviennent à la cible&#xa0;: certaines reviennent donc plus tôt que demandé</translation>
    </message>
    <message>
        <source>units (by sound)</source>
        <translation>unités (par le son)</translation>
    </message>
    <message>
        <source>the target is silent</source>
        <translation>la cible est silencieuse</translation>
    </message>
    <message>
        <source>5.1 surround</source>
        <translation>Surround 5.1</translation>
    </message>
    <message>
        <source>AmbiX, first order</source>
        <translation>AmbiX, ordre 1</translation>
    </message>
    <message>
        <source>AmbiX, second order</source>
        <translation>AmbiX, ordre 2</translation>
    </message>
    <message>
        <source>AmbiX, third order</source>
        <translation>AmbiX, ordre 3</translation>
    </message>
    <message>
        <source>Azimuth spread</source>
        <translation>Dispersion de l’azimut</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimut</translation>
    </message>
    <message>
        <source>Descriptor</source>
        <translation>Descripteur</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Direction</translation>
    </message>
    <message>
        <source>Elevation spread</source>
        <translation>Dispersion de l’élévation</translation>
    </message>
    <message>
        <source>Elevation</source>
        <translation>Élévation</translation>
    </message>
    <message>
        <source>FLAC holds at most {} channels, and this has {}; use WAV</source>
        <translation>le FLAC contient {} canaux au plus, et ce son en a {}&#xa0;; utilisez le WAV</translation>
    </message>
    <message>
        <source>Headphones (binaural)</source>
        <translation>Casque (binaural)</translation>
    </message>
    <message>
        <source>How long the path takes. Until one is drawn, it is a circle</source>
        <translation>La durée du trajet. Tant qu’aucun n’est tracé, c’est un cercle</translation>
    </message>
    <message>
        <source>Its lowest values come from behind on the left, and its highest from behind on the right</source>
        <translation>Ses valeurs les plus basses viennent de l’arrière gauche, et les plus hautes de l’arrière droit</translation>
    </message>
    <message>
        <source>One round</source>
        <translation>Un tour</translation>
    </message>
    <message>
        <source>Quad</source>
        <translation>Quadriphonie</translation>
    </message>
    <message>
        <source>Raises the direction: 90 is overhead, which on a ring is every speaker</source>
        <translation>Élève la direction&#xa0;: 90 est le zénith, soit tous les haut-parleurs d’une couronne</translation>
    </message>
    <message>
        <source>Ring of 8</source>
        <translation>Couronne de 8</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stéréo</translation>
    </message>
    <message>
        <source>The arc that each grain fills, from a point to all round</source>
        <translation>L’arc que chaque grain occupe, d’un point au tour entier</translation>
    </message>
    <message>
        <source>Turns the direction anticlockwise: 0 is the front, and 90 is the left</source>
        <translation>Tourne la direction dans le sens antihoraire&#xa0;: 0 est devant, et 90 à gauche</translation>
    </message>
    <message>
        <source>What gives each grain its direction</source>
        <translation>Ce qui donne à chaque grain sa direction</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is neither a channel nor a run of them, such as 3 or 1-8</source>
        <translation>«&#xa0;{}&#xa0;» n’est ni un canal ni une suite de canaux, comme 3 ou 1-8</translation>
    </message>
    <message>
        <source>&quot;{}&quot; is not an angle in degrees</source>
        <translation>«&#xa0;{}&#xa0;» n’est pas un angle en degrés</translation>
    </message>
    <message>
        <source>a layout has at most {} channels</source>
        <translation>une disposition a {} canaux au plus</translation>
    </message>
    <message>
        <source>binaural sound needs libmysofa&apos;s file default.sofa, which could not be read (error {})</source>
        <translation>le son binaural demande le fichier default.sofa de libmysofa, qui n’a pas pu être lu (erreur {})</translation>
    </message>
    <message>
        <source>chance</source>
        <translation>hasard</translation>
    </message>
    <message>
        <source>channel {} is listed twice</source>
        <translation>le canal {} est cité deux fois</translation>
    </message>
    <message>
        <source>descriptor</source>
        <translation>descripteur</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fixe</translation>
    </message>
    <message>
        <source>it could not be read at {:.1f} s</source>
        <translation>il n’a pas pu être lu à {:.1f} s</translation>
    </message>
    <message>
        <source>it has {} values, and a speaker has only an azimuth and an elevation</source>
        <translation>elle a {} valeurs, et un haut-parleur n’a qu’un azimut et une élévation</translation>
    </message>
    <message>
        <source>it must list at least two speakers, each on a line with its azimuth and its elevation</source>
        <translation>il doit citer au moins deux haut-parleurs, chacun sur une ligne avec son azimut et son élévation</translation>
    </message>
    <message>
        <source>it stands in the same place as speaker {}</source>
        <translation>il est à la même place que le haut-parleur {}</translation>
    </message>
    <message>
        <source>layer</source>
        <translation>couche</translation>
    </message>
    <message>
        <source>map</source>
        <translation>carte</translation>
    </message>
    <message>
        <source>none (as recorded)</source>
        <translation>aucune (tel quel)</translation>
    </message>
    <message>
        <source>path</source>
        <translation>trajet</translation>
    </message>
    <message>
        <source>the angle {} is not between {} and {}</source>
        <translation>l’angle {} n’est pas entre {} et {}</translation>
    </message>
    <message>
        <source>the cache has lost its copy, and has no room for another</source>
        <translation>le cache a perdu sa copie, et n’a pas de place pour une autre</translation>
    </message>
    <message>
        <source>the layout {} needs {} channels, and &quot;{}&quot; has only {}</source>
        <translation>la disposition {} demande {} canaux, et «&#xa0;{}&#xa0;» n’en a que {}</translation>
    </message>
    <message>
        <source>the layout {} needs {} channels, and {} are chosen</source>
        <translation>la disposition {} demande {} canaux, et {} sont choisis</translation>
    </message>
    <message>
        <source>the piece</source>
        <translation>la pièce</translation>
    </message>
    <message>
        <source>the sound is over the 4 GB that AIFF can hold; use WAV or FLAC</source>
        <translation>le son dépasse les 4 Go que l’AIFF peut contenir&#xa0;; utilisez le WAV ou le FLAC</translation>
    </message>
    <message>
        <source>there is no such file of speakers, and the built-in layouts are {}</source>
        <translation>ce fichier de haut-parleurs n’existe pas, et les dispositions intégrées sont {}</translation>
    </message>
    <message>
        <source>this file of the cache is damaged</source>
        <translation>ce fichier du cache est endommagé</translation>
    </message>
    <message>
        <source>{} could not be read in time</source>
        <translation>{} n’a pas pu être lu à temps</translation>
    </message>
    <message>
        <source>{} does not say which speaker each channel is for; a WAV would</source>
        <translation>{} n’indique pas à quel haut-parleur va chaque canal&#xa0;; un WAV le ferait</translation>
    </message>
    <message>
        <source>its azimuth is missing</source>
        <translation>son azimut manque</translation>
    </message>
    <message>
        <source>1/16. dotted</source>
        <translation>1/16 pointée</translation>
    </message>
    <message>
        <source>1/16t triplet</source>
        <translation>1/16 en triolet</translation>
    </message>
    <message>
        <source>1/2. dotted</source>
        <translation>1/2 pointée</translation>
    </message>
    <message>
        <source>1/2t triplet</source>
        <translation>1/2 en triolet</translation>
    </message>
    <message>
        <source>1/4. dotted</source>
        <translation>1/4 pointée</translation>
    </message>
    <message>
        <source>1/4t triplet</source>
        <translation>1/4 en triolet</translation>
    </message>
    <message>
        <source>1/8. dotted</source>
        <translation>1/8 pointée</translation>
    </message>
    <message>
        <source>1/8t triplet</source>
        <translation>1/8 en triolet</translation>
    </message>
    <message>
        <source>2-bar</source>
        <translation>2 mesures</translation>
    </message>
    <message>
        <source>4-bar</source>
        <translation>4 mesures</translation>
    </message>
    <message>
        <source>Ardour opens only a session whose name ends in .ardour, and has none of \ : ; &quot; &lt; &gt; ? * |</source>
        <translation>Ardour n’ouvre qu’une session dont le nom finit par .ardour et ne contient aucun de \ : ; &quot; &lt; &gt; ? * |</translation>
    </message>
    <message>
        <source>Clock offset</source>
        <translation>Décalage d’horloge</translation>
    </message>
    <message>
        <source>Dynamics</source>
        <translation>Dynamique</translation>
    </message>
    <message>
        <source>Each path lasts a whole number of these and follows the clock, or is free to loop as it was drawn</source>
        <translation>Chaque trajet dure un nombre entier de ces valeurs et suit l’horloge, ou boucle librement tel qu’il a été tracé</translation>
    </message>
    <message>
        <source>Equaliser</source>
        <translation>Égaliseur</translation>
    </message>
    <message>
        <source>Final Gain</source>
        <translation>Gain final</translation>
    </message>
    <message>
        <source>Final Mix</source>
        <translation>Mix final</translation>
    </message>
    <message>
        <source>For a free pulse: grains a minute</source>
        <translation>Pour une pulsation libre&#xa0;: grains par minute</translation>
    </message>
    <message>
        <source>For steady: a note value of the clock, or free to go by the rate</source>
        <translation>Pour le mode régulier&#xa0;: une valeur de note de l’horloge, ou libre pour suivre la fréquence</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Générateur</translation>
    </message>
    <message>
        <source>How many quarter notes make one of the clock&apos;s bars</source>
        <translation>Le nombre de noires dans une mesure de l’horloge</translation>
    </message>
    <message>
        <source>How much these imported descriptors count. At 1, they count as much as the whole sound</source>
        <translation>Le poids de ces descripteurs importés. À 1, ils comptent autant que le son entier</translation>
    </message>
    <message>
        <source>Imported</source>
        <translation>Importés</translation>
    </message>
    <message>
        <source>MIDI has too few keys and velocities for {} different tiles; export stems or a project instead</source>
        <translation>le MIDI a trop peu de touches et de vélocités pour {} tesselles différentes&#xa0;; exportez plutôt des stems ou un projet</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autres</translation>
    </message>
    <message>
        <source>Paths</source>
        <translation>Trajets</translation>
    </message>
    <message>
        <source>Pitch and Spectrum</source>
        <translation>Hauteur et spectre</translation>
    </message>
    <message>
        <source>Plays this much later than the clock that is followed, or earlier if it is negative</source>
        <translation>Joue avec ce retard sur l’horloge suivie, ou en avance s’il est négatif</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>Pulsation</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Start and stop with Link</source>
        <translation>Démarrer et s’arrêter avec Link</translation>
    </message>
    <message>
        <source>The clock&apos;s quarter notes a minute</source>
        <translation>Les noires par minute de l’horloge</translation>
    </message>
    <message>
        <source>Utility</source>
        <translation>Utilitaire</translation>
    </message>
    <message>
        <source>Waits while the other Link programs are stopped</source>
        <translation>Attend tant que les autres programmes Link sont arrêtés</translation>
    </message>
    <message>
        <source>&quot;{}&quot; comes twice, with different numbers</source>
        <translation>«&#xa0;{}&#xa0;» figure deux fois, avec des nombres différents</translation>
    </message>
    <message>
        <source>&quot;{}&quot; could be {} or {}; give more of its path</source>
        <translation>«&#xa0;{}&#xa0;» peut être {} ou {}&#xa0;; donnez une plus grande partie de son chemin</translation>
    </message>
    <message>
        <source>&quot;{}&quot; needs a number from 0 to {} after its {}, as in C4:0.5@2*0.7</source>
        <translation>«&#xa0;{}&#xa0;» demande un nombre de 0 à {} après son {}, comme dans C4:0.5@2*0.7</translation>
    </message>
    <message>
        <source>exit status {}</source>
        <translation>code de sortie {}</translation>
    </message>
    <message>
        <source>free</source>
        <translation>libre</translation>
    </message>
    <message>
        <source>has {} numbers, but the others have {}</source>
        <translation>a {} nombres, mais les autres en ont {}</translation>
    </message>
    <message>
        <source>it cannot be started: {}</source>
        <translation>il ne peut pas être lancé&#xa0;: {}</translation>
    </message>
    <message>
        <source>it has changed, but cannot be analysed again yet ({})</source>
        <translation>il a changé, mais ne peut pas encore être réanalysé ({})</translation>
    </message>
    <message>
        <source>it has no audio input</source>
        <translation>il n’a pas d’entrée audio</translation>
    </message>
    <message>
        <source>it has no audio output</source>
        <translation>il n’a pas de sortie audio</translation>
    </message>
    <message>
        <source>it has no columns of numbers beside a column of units or files</source>
        <translation>il n’a pas de colonnes de nombres à côté d’une colonne d’unités ou de fichiers</translation>
    </message>
    <message>
        <source>it has no notes that can be played</source>
        <translation>il n’a aucune note jouable</translation>
    </message>
    <message>
        <source>it is a FluCoMa label set, which holds words and not numbers</source>
        <translation>c’est un labelset FluCoMa, qui contient des mots et non des nombres</translation>
    </message>
    <message>
        <source>it is an analyser, which measures a sound and does not change it</source>
        <translation>c’est un analyseur, qui mesure un son sans le modifier</translation>
    </message>
    <message>
        <source>it is an instrument, which plays notes and not a sound</source>
        <translation>c’est un instrument, qui joue des notes et non un son</translation>
    </message>
    <message>
        <source>it is not a MIDI file</source>
        <translation>ce n’est pas un fichier MIDI</translation>
    </message>
    <message>
        <source>it is not installed</source>
        <translation>il n’est pas installé</translation>
    </message>
    <message>
        <source>it is there already, and the MIDI file&apos;s instrument would replace it; choose another name</source>
        <translation>il existe déjà, et l’instrument du fichier MIDI le remplacerait&#xa0;; choisissez un autre nom</translation>
    </message>
    <message>
        <source>it is too large for a MIDI file</source>
        <translation>il est trop gros pour un fichier MIDI</translation>
    </message>
    <message>
        <source>it is too large: there may be {} columns, and {} million numbers in all</source>
        <translation>il est trop gros&#xa0;: il peut y avoir {} colonnes, et {} millions de nombres en tout</translation>
    </message>
    <message>
        <source>it needs what Smalti cannot give it: {}</source>
        <translation>il lui faut ce que Smalti ne peut pas fournir&#xa0;: {}</translation>
    </message>
    <message>
        <source>its bundle lacks the library that holds its code</source>
        <translation>il manque à son dossier la bibliothèque qui contient son code</translation>
    </message>
    <message>
        <source>left out {} on channel 10, which is for drums</source>
        <translation>le canal 10, réservé aux percussions, est écarté ({})</translation>
    </message>
    <message>
        <source>left out {} outside the range of {} to {} Hz</source>
        <translation>{} hors de la plage de {} à {} Hz, mises de côté</translation>
    </message>
    <message>
        <source>left out {} with no pitch</source>
        <translation>ce qui n’a pas de hauteur est écarté ({})</translation>
    </message>
    <message>
        <source>left out {}, since a key has at most 16 layers</source>
        <translation>une touche a au plus 16 couches, le reste est écarté ({})</translation>
    </message>
    <message>
        <source>line {} has {} cells, but there are {} headings; if the numbers have decimal commas, part the cells with semicolons</source>
        <translation>la ligne {} a {} cellules, mais il y a {} en-têtes&#xa0;; si les nombres ont une virgule décimale, séparez les cellules par des points-virgules</translation>
    </message>
    <message>
        <source>line {}, column {}: &quot;{}&quot; is not a number like the others</source>
        <translation>ligne {}, colonne {}&#xa0;: «&#xa0;{}&#xa0;» n’est pas un nombre comme les autres</translation>
    </message>
    <message>
        <source>line {}, column {}: {} is too large</source>
        <translation>ligne {}, colonne {}&#xa0;: {} est trop grand</translation>
    </message>
    <message>
        <source>line {}: a quote is never closed</source>
        <translation>ligne {}&#xa0;: un guillemet n’est jamais fermé</translation>
    </message>
    <message>
        <source>line {}: the comma in &quot;{}&quot; may be a decimal mark or group thousands; save the numbers with a decimal point, and without grouping</source>
        <translation>ligne {}&#xa0;: la virgule de «&#xa0;{}&#xa0;» peut être décimale ou séparer les milliers&#xa0;; enregistrez les nombres avec un point décimal, sans séparateur de milliers</translation>
    </message>
    <message>
        <source>no imported descriptors are called &quot;{}&quot;; the corpus has {}</source>
        <translation>aucun descripteur importé ne s’appelle «&#xa0;{}&#xa0;»&#xa0;; le corpus a&#xa0;: {}</translation>
    </message>
    <message>
        <source>no unit has all of those descriptors</source>
        <translation>aucune unité n’a tous ces descripteurs</translation>
    </message>
    <message>
        <source>none of its keys is a unit&apos;s id or a file of the corpus: {}</source>
        <translation>aucune de ses clés n’est l’identifiant d’une unité ni un fichier du corpus&#xa0;: {}</translation>
    </message>
    <message>
        <source>none of the units has a pitch; make a kit of them instead</source>
        <translation>aucune des unités n’a de hauteur&#xa0;; faites-en plutôt un kit</translation>
    </message>
    <message>
        <source>only a piece of tiles has stems</source>
        <translation>seule une pièce faite de tesselles a des stems</translation>
    </message>
    <message>
        <source>some headings were in use, so those columns are called {}</source>
        <translation>certains en-têtes étaient déjà pris, ces colonnes s’appellent donc {}</translation>
    </message>
    <message>
        <source>steady (in a pulse)</source>
        <translation>régulier (pulsé)</translation>
    </message>
    <message>
        <source>stems are sound files, so its name must end in .wav, .flac or .aiff</source>
        <translation>les stems sont des fichiers son, son nom doit donc finir par .wav, .flac ou .aiff</translation>
    </message>
    <message>
        <source>the MIDI file is cut short</source>
        <translation>le fichier MIDI est tronqué</translation>
    </message>
    <message>
        <source>the MIDI file is damaged</source>
        <translation>le fichier MIDI est endommagé</translation>
    </message>
    <message>
        <source>the descriptors &quot;{}&quot; cannot be read</source>
        <translation>les descripteurs «&#xa0;{}&#xa0;» sont illisibles</translation>
    </message>
    <message>
        <source>the imported descriptors &quot;{}&quot; were left out, since this corpus has others with such names</source>
        <translation>les descripteurs importés «&#xa0;{}&#xa0;» ont été écartés, car ce corpus en a d’autres sous ces noms</translation>
    </message>
    <message>
        <source>the kit would need {} keys, and there are {}; choose fewer units</source>
        <translation>le kit demanderait {} touches, et il y en a {}&#xa0;; choisissez moins d’unités</translation>
    </message>
    <message>
        <source>the name of an SFZ instrument must end in .sfz</source>
        <translation>le nom d’un instrument SFZ doit finir par .sfz</translation>
    </message>
    <message>
        <source>the plug-in &quot;{}&quot;</source>
        <translation>le plug-in «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>the plug-in cannot be used: {}</source>
        <translation>le plug-in est inutilisable&#xa0;: {}</translation>
    </message>
    <message>
        <source>the plug-in has changed from version {} to {}</source>
        <translation>le plug-in est passé de la version {} à la version {}</translation>
    </message>
    <message>
        <source>the plug-in&apos;s preset &quot;{}&quot; has changed</source>
        <translation>le préréglage «&#xa0;{}&#xa0;» du plug-in a changé</translation>
    </message>
    <message>
        <source>the plug-in&apos;s preset {} is not installed</source>
        <translation>le préréglage {} du plug-in n’est pas installé</translation>
    </message>
    <message>
        <source>the search for plug-ins</source>
        <translation>la recherche des plug-ins</translation>
    </message>
    <message>
        <source>the target and its tempo are left out ({})</source>
        <translation>la cible et son tempo sont omis ({})</translation>
    </message>
    <message>
        <source>the query has none of the imported descriptors, so it is matched by timbre</source>
        <translation>la requête n’a aucun des descripteurs importés, elle est donc comparée par le timbre</translation>
    </message>
    <message>
        <source>these are not in the corpus, and were passed over: {}</source>
        <translation>ceci n’est pas dans le corpus, et a été ignoré&#xa0;: {}</translation>
    </message>
    <message>
        <source>these columns hold no numbers, and were passed over: {}</source>
        <translation>ces colonnes ne contiennent pas de nombres, et ont été ignorées&#xa0;: {}</translation>
    </message>
    <message>
        <source>they take the place of the earlier &quot;{}&quot;</source>
        <translation>ils remplacent les précédents «&#xa0;{}&#xa0;»</translation>
    </message>
    <message>
        <source>this format is stereo, so the tiles&apos; directions have become pans</source>
        <translation>ce format est stéréo, les directions des tesselles sont donc devenues des panoramiques</translation>
    </message>
    <message>
        <source>where rows stand for the same unit or sound, the first was taken ({} left out)</source>
        <translation>quand des lignes désignent la même unité ou le même son, la première est retenue ({} de moins)</translation>
    </message>
    <message>
        <source>where the mix would clip, the tiles&apos; envelopes turn it down by up to {:.1f} dB, as Smalti&apos;s limiter does</source>
        <translation>là où le mixage saturerait, les enveloppes des tesselles le baissent de {:.1f} dB au plus, comme le limiteur de Smalti</translation>
    </message>
    <message>
        <source>{} also holds {} from before, outside this mix</source>
        <translation>{} contient aussi {} d’avant, hors de ce mixage</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} et {} de plus</translation>
    </message>
    <message>
        <source>{} crashed ({})</source>
        <translation>{} a planté ({})</translation>
    </message>
    <message>
        <source>{} did not answer within {} s, and was stopped</source>
        <translation>{} n’a pas répondu en {}&#xa0;s&#xa0;; Smalti y a mis fin</translation>
    </message>
    <message>
        <source>{} file</source>
        <translation>{} fichier</translation>
    </message>
    <message>
        <source>{} files</source>
        <translation>{} fichiers</translation>
    </message>
    <message>
        <source>{} gave an answer that makes no sense</source>
        <translation>{} a donné une réponse incompréhensible</translation>
    </message>
    <message>
        <source>{} gave samples that are not numbers (NaN or infinity)</source>
        <translation>{} a produit des échantillons qui ne sont pas des nombres (NaN ou infini)</translation>
    </message>
    <message>
        <source>{} has just been removed or replaced</source>
        <translation>{} vient d’être retiré ou remplacé</translation>
    </message>
    <message>
        <source>{} note</source>
        <translation>{} note</translation>
    </message>
    <message>
        <source>{} notes</source>
        <translation>{} notes</translation>
    </message>
    <message>
        <source>{} ran away, to over 120 dB above full scale</source>
        <translation>{} s’est emballé, à plus de 120&#xa0;dB au-dessus de la pleine échelle</translation>
    </message>
    <message>
        <source>{} to {}</source>
        <translation>{} à {}</translation>
    </message>
    <message>
        <source>{} would not start at {} Hz</source>
        <translation>{} a refusé de démarrer à {}&#xa0;Hz</translation>
    </message>
    <message>
        <source>{}, so its sounds were made again</source>
        <translation>{}&#xa0;; ses sons ont donc été refaits</translation>
    </message>
    <message>
        <source>{}: {}, for {}</source>
        <translation>{}&#xa0;: {}, pour {}</translation>
    </message>
    <message>
        <source>{}; some of its sounds wait for a missing file or plug-in</source>
        <translation>{}&#xa0;; certains de ses sons attendent un fichier ou un plug-in introuvable</translation>
    </message>
    <message>
        <source>missing files or plug-ins leave {} silent</source>
        <translation>des fichiers ou des plug-ins manquants réduisent {} au silence</translation>
    </message>
    <message>
        <source>it is JSON, but not a FluCoMa dataset, which has its points under &quot;data&quot;</source>
        <translation>c’est du JSON, mais pas un dataset FluCoMa, dont les points sont sous «&#xa0;data&#xa0;»</translation>
    </message>
    <message>
        <source>another program replaced the corpus while it was being read</source>
        <translation>un autre programme a remplacé le corpus pendant sa lecture</translation>
    </message>
    <message>
        <source>the pool cannot cover the reference: in {}, it has no grain like {:.0f}% of it. Add other sounds or variants</source>
        <translation>le réservoir ne couvre pas la référence&#xa0;: en {}, il n’a aucun grain qui ressemble à {:.0f}&#xa0;% de celle-ci. Ajoutez d’autres sons ou des variantes</translation>
    </message>
</context>
<context>
    <name>main</name>
    <message>
        <source>A corpus browser and editor for composers.</source>
        <translation>Un explorateur et éditeur de corpus pour les compositeurs.</translation>
    </message>
    <message>
        <source>Open the demo corpus.</source>
        <translation>Ouvrir le corpus de démonstration.</translation>
    </message>
    <message>
        <source>A corpus to open, or sounds to add.</source>
        <translation>Un corpus à ouvrir, ou des sons à ajouter.</translation>
    </message>
</context>
<context>
    <name>smalti::Alternatives</name>
    <message>
        <source>Swap Tile</source>
        <translation>Échanger la tesselle</translation>
    </message>
</context>
<context>
    <name>smalti::AudioDevice</name>
    <message>
        <source>%1 You can still edit and export, and sound will start as soon as a device is there.</source>
        <translation>%1 Vous pouvez toujours modifier et exporter, et le son démarrera dès qu’un périphérique sera disponible.</translation>
    </message>
    <message>
        <source>Audio Settings…</source>
        <translation>Réglages audio…</translation>
    </message>
    <message>
        <source>Sound is back, on %1.</source>
        <translation>Le son est de retour, sur %1.</translation>
    </message>
    <message>
        <source>%1 Smalti plays in stereo meanwhile.</source>
        <translation>%1 En attendant, Smalti joue en stéréo.</translation>
    </message>
</context>
<context>
    <name>smalti::AudioSettingsDialog</name>
    <message>
        <source>Audio Settings</source>
        <translation>Réglages audio</translation>
    </message>
    <message>
        <source>The device&apos;s own</source>
        <translation>Celle du périphérique</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 échantillons</translation>
    </message>
    <message>
        <source>Smaller answers sooner. Choose a larger one if you hear crackles</source>
        <translation>Un petit tampon répond plus vite. Agrandissez-le si vous entendez des craquements</translation>
    </message>
    <message>
        <source>&amp;Test Tone</source>
        <translation>Son de &amp;test</translation>
    </message>
    <message>
        <source>&amp;Output</source>
        <translation>&amp;Sortie</translation>
    </message>
    <message>
        <source>Sample &amp;rate</source>
        <translation>&amp;Fréquence d’éch.</translation>
    </message>
    <message>
        <source>&amp;Buffer</source>
        <translation>Ta&amp;mpon</translation>
    </message>
    <message>
        <source>The system&apos;s default</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>Playing through %1 at %2, %3 frames at a time.</source>
        <translation>Lecture sur %1 à %2, par blocs de %3 échantillons.</translation>
    </message>
    <message>
        <source>What Live in the Vocoder tab and Microphone in the Perform tab listen to</source>
        <translation>Ce qu’écoutent le vocodeur en direct et le microphone de l’onglet Jeu</translation>
    </message>
    <message>
        <source>A pair is heard as one. A microphone on either channel keeps its level</source>
        <translation>Une paire est entendue comme un seul canal. Un microphone sur l’un ou l’autre garde son niveau</translation>
    </message>
    <message>
        <source>&amp;Input</source>
        <translation>&amp;Entrée</translation>
    </message>
    <message>
        <source>Input c&amp;hannels</source>
        <translation>Ca&amp;naux d’entrée</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>Output channels</source>
        <translation>Canaux de sortie</translation>
    </message>
    <message>
        <source>The device&apos;s channel for each speaker, such as 1-4, 7, 8. One number is the first of a run</source>
        <translation>Le canal de l’appareil pour chaque haut-parleur, comme 1-4, 7, 8. Un seul nombre est le premier d’une suite</translation>
    </message>
    <message>
        <source>&amp;Speakers</source>
        <translation>&amp;Haut-parleurs</translation>
    </message>
    <message>
        <source>Output cha&amp;nnels</source>
        <translation>Ca&amp;naux de sortie</translation>
    </message>
    <message>
        <source>%1 Smalti plays in stereo meanwhile.</source>
        <translation>%1 En attendant, Smalti joue en stéréo.</translation>
    </message>
</context>
<context>
    <name>smalti::Audition</name>
    <message>
        <source>This sound is hidden or filtered out, so it stays silent.</source>
        <translation>Ce son est masqué ou exclu par le filtre, il reste donc muet.</translation>
    </message>
    <message>
        <source>This holds units that are hidden or filtered out, so it stays silent.</source>
        <translation>Cet élément contient des unités masquées ou exclues par le filtre, il reste donc muet.</translation>
    </message>
    <message>
        <source>There is no audio device, so nothing can be heard.</source>
        <translation>Il n’y a pas de périphérique audio, on ne peut donc rien entendre.</translation>
    </message>
    <message>
        <source>Some sound was left out: %1.</source>
        <translation>Du son a été omis&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A loop of over two minutes does not follow the clock.</source>
        <translation>Une boucle de plus de deux minutes ne suit pas l’horloge.</translation>
    </message>
    <message>
        <source>The clock is stopped, so the loop waits.</source>
        <translation>L’horloge est arrêtée&#xa0;: la boucle attend.</translation>
    </message>
</context>
<context>
    <name>smalti::BandList</name>
    <message>
        <source>Each band&apos;s source</source>
        <translation>Source de chaque bande</translation>
    </message>
    <message>
        <source>band</source>
        <translation>bande</translation>
    </message>
    <message>
        <source>What each band draws on, at the playhead or under the pointer</source>
        <translation>Ce dans quoi puise chaque bande, à la tête de lecture ou sous le pointeur</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>muette</translation>
    </message>
    <message>
        <source>sound at this moment</source>
        <translation>son en ce moment</translation>
    </message>
</context>
<context>
    <name>smalti::ClockBar</name>
    <message>
        <source>Clock</source>
        <translation>Horloge</translation>
    </message>
    <message>
        <source>%1 bpm</source>
        <translation>%1 bpm</translation>
    </message>
</context>
<context>
    <name>smalti::ClockForm</name>
    <message>
        <source>Join Link</source>
        <translation>Rejoindre Link</translation>
    </message>
    <message>
        <source>Audition loops at this tempo</source>
        <translation>Écouter les boucles à ce tempo</translation>
    </message>
    <message>
        <source>A sound that is a loop goes round in time with the clock, at its own pitch</source>
        <translation>Un son qui est une boucle tourne en mesure avec l’horloge, à sa propre hauteur</translation>
    </message>
    <message>
        <source>Mosaic loops follow the clock</source>
        <translation>Les boucles de mosaïque suivent l’horloge</translation>
    </message>
    <message>
        <source>A mosaic&apos;s loop starts on the bar and stays on it, at its own pitch</source>
        <translation>La boucle d’une mosaïque part sur la mesure et y reste, à sa propre hauteur</translation>
    </message>
    <message>
        <source>Clock source</source>
        <translation>Source de l’horloge</translation>
    </message>
    <message>
        <source>Smalti&apos;s own tempo</source>
        <translation>Le tempo de Smalti</translation>
    </message>
    <message>
        <source>JACK transport</source>
        <translation>Transport JACK</translation>
    </message>
    <message>
        <source>MIDI clock</source>
        <translation>Horloge MIDI</translation>
    </message>
    <message>
        <source>Clock status</source>
        <translation>État de l’horloge</translation>
    </message>
    <message>
        <source>Clock Settings</source>
        <translation>Réglages de l’horloge</translation>
    </message>
    <message>
        <source>Follow</source>
        <translation>Suivre</translation>
    </message>
    <message>
        <source>Change Tempo</source>
        <translation>Modifier le tempo</translation>
    </message>
    <message>
        <source>Change Clock</source>
        <translation>Changer d’horloge</translation>
    </message>
    <message>
        <source>Whatever keeps to the clock waits until it rolls.</source>
        <translation>Ce qui suit l’horloge attend qu’elle démarre.</translation>
    </message>
    <message>
        <source>Link is off</source>
        <translation>Link inactif</translation>
    </message>
    <message>
        <source>This set-up follows Link, which uses your network and stays off until you join.</source>
        <translation>Ce dispositif suit Link, qui utilise votre réseau et reste inactif tant que vous ne le rejoignez pas.</translation>
    </message>
    <message>
        <source>Link has not started yet.</source>
        <translation>Link n’a pas encore démarré.</translation>
    </message>
    <message>
        <source>Link stopped</source>
        <translation>Link arrêté</translation>
    </message>
    <message numerus="yes">
        <source>Link has %Ln peer(s).</source>
        <translation>
            <numerusform>Link a %Ln pair.</numerusform>
            <numerusform>Link a %Ln pairs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Link, %Ln peer(s)</source>
        <translation>
            <numerusform>Link, %Ln pair</numerusform>
            <numerusform>Link, %Ln pairs</numerusform>
        </translation>
    </message>
    <message>
        <source>A tempo that you set here is theirs too.</source>
        <translation>Le tempo que vous réglez ici est aussi le leur.</translation>
    </message>
    <message>
        <source>no JACK</source>
        <translation>pas de JACK</translation>
    </message>
    <message>
        <source>No JACK server is running. The clock stays as it was until one is.</source>
        <translation>Aucun serveur JACK n’est lancé. L’horloge reste telle quelle en attendant.</translation>
    </message>
    <message>
        <source>JACK stopped</source>
        <translation>JACK arrêté</translation>
    </message>
    <message>
        <source>JACK&apos;s transport is stopped.</source>
        <translation>Le transport JACK est arrêté.</translation>
    </message>
    <message>
        <source>JACK rolling</source>
        <translation>JACK en cours</translation>
    </message>
    <message>
        <source>The tempo and the bars come from JACK&apos;s timebase master.</source>
        <translation>Le tempo et les mesures viennent du maître de temps de JACK.</translation>
    </message>
    <message>
        <source>No program gives JACK a tempo, so the one here divides its time into beats.</source>
        <translation>Aucun programme ne donne de tempo à JACK&#xa0;: celui d’ici découpe sa durée en temps.</translation>
    </message>
    <message>
        <source>no MIDI clock</source>
        <translation>MIDI absent</translation>
    </message>
    <message>
        <source>No MIDI clock is arriving. The tempo stays as it was until one does.</source>
        <translation>Aucune horloge MIDI n’arrive. Le tempo reste tel quel en attendant.</translation>
    </message>
    <message>
        <source>MIDI stopped</source>
        <translation>MIDI arrêté</translation>
    </message>
    <message>
        <source>MIDI rolling</source>
        <translation>MIDI en cours</translation>
    </message>
    <message>
        <source>The clock comes from %1.</source>
        <translation>L’horloge vient de %1.</translation>
    </message>
    <message>
        <source>Pulses and paths keep to the clock once you give them a note value in the Perform tab.</source>
        <translation>Les pulsations et les trajets suivent l’horloge dès que vous leur donnez une valeur de note dans l’onglet Jeu.</translation>
    </message>
</context>
<context>
    <name>smalti::ControllerForm</name>
    <message>
        <source>OSC on port</source>
        <translation>OSC sur le port</translation>
    </message>
    <message>
        <source>From other computers too</source>
        <translation>Autres ordinateurs aussi</translation>
    </message>
    <message>
        <source>MIDI</source>
        <translation>MIDI</translation>
    </message>
    <message>
        <source>OSC port</source>
        <translation>Port OSC</translation>
    </message>
    <message>
        <source>OSC reply port</source>
        <translation>Port de réponse OSC</translation>
    </message>
    <message>
        <source>OSC</source>
        <translation>OSC</translation>
    </message>
    <message>
        <source>Such as /smalti/position 0.2 0.8, /smalti/trigger and /smalti/set/gain -6</source>
        <translation>Par exemple /smalti/position 0.2 0.8, /smalti/trigger et /smalti/set/gain -6</translation>
    </message>
    <message>
        <source>any</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>sender</source>
        <translation>source</translation>
    </message>
    <message>
        <source>The port that /smalti/sounding is sent to</source>
        <translation>Le port auquel /smalti/sounding est envoyé</translation>
    </message>
    <message>
        <source>Anyone on your network can then play and filter the map</source>
        <translation>Toute personne sur votre réseau peut alors jouer de la carte et la filtrer</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Associer</translation>
    </message>
    <message>
        <source>Controller status</source>
        <translation>État des contrôleurs</translation>
    </message>
    <message>
        <source>Crosshair across</source>
        <translation>Viseur en X</translation>
    </message>
    <message>
        <source>Crosshair up</source>
        <translation>Viseur en Y</translation>
    </message>
    <message>
        <source>Forget All</source>
        <translation>Tout oublier</translation>
    </message>
    <message>
        <source>Listening on port %1.</source>
        <translation>À l’écoute sur le port %1.</translation>
    </message>
    <message>
        <source>Move a knob now.</source>
        <translation>Tournez un potentiomètre.</translation>
    </message>
    <message>
        <source>reply to</source>
        <translation>réponse</translation>
    </message>
    <message>
        <source>Notes play the unit nearest in pitch, with pedal and bend. Learn binds a knob to a control</source>
        <translation>Les notes jouent l’unité la plus proche en hauteur, avec pédale et molette. Associer lie un bouton à un réglage</translation>
    </message>
    <message>
        <source>CC %1</source>
        <translation>CC %1</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>canal %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be opened. %2</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être ouvert. %2</translation>
    </message>
    <message>
        <source>Plug in a MIDI device, and it will be heard.</source>
        <translation>Branchez un appareil MIDI, et il sera entendu.</translation>
    </message>
    <message>
        <source>MIDI comes from %1.</source>
        <translation>Le MIDI vient de %1.</translation>
    </message>
</context>
<context>
    <name>smalti::Controllers</name>
    <message>
        <source>OSC sent a filter that cannot be used. %1</source>
        <translation>OSC a envoyé un filtre inutilisable. %1</translation>
    </message>
</context>
<context>
    <name>smalti::CorpusFiles</name>
    <message>
        <source>%1: there is no such file or folder.</source>
        <translation>%1&#xa0;: ce fichier ou dossier n’existe pas.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Ouverture</translation>
    </message>
    <message>
        <source>Your work is saved as you go, in %1</source>
        <translation>Votre travail est enregistré au fur et à mesure, dans %1</translation>
    </message>
    <message>
        <source>The demo sounds are not in %1. Install the package sonic-pi-samples.</source>
        <translation>Les sons de démonstration ne sont pas dans %1. Installez le paquet sonic-pi-samples.</translation>
    </message>
    <message>
        <source>Smalti corpus</source>
        <translation>Corpus Smalti</translation>
    </message>
    <message>
        <source>New Corpus</source>
        <translation>Nouveau corpus</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sans titre</translation>
    </message>
    <message>
        <source>Save a Copy</source>
        <translation>Enregistrer une copie</translation>
    </message>
    <message>
        <source>Saving a copy</source>
        <translation>Enregistrement d’une copie</translation>
    </message>
    <message>
        <source>Saved a copy as %1</source>
        <translation>Copie enregistrée sous %1</translation>
    </message>
    <message>
        <source>Open Corpus</source>
        <translation>Ouvrir un corpus</translation>
    </message>
    <message>
        <source>Smalti corpus (*.smalti);;All files (*)</source>
        <translation>Corpus Smalti (*.smalti);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Add Sounds</source>
        <translation>Ajouter des sons</translation>
    </message>
    <message>
        <source>Add a Folder of Sounds</source>
        <translation>Ajouter un dossier de sons</translation>
    </message>
    <message>
        <source>&amp;Close Anyway</source>
        <translation>&amp;Fermer quand même</translation>
    </message>
</context>
<context>
    <name>smalti::CutDialog</name>
    <message>
        <source>Cut</source>
        <translation>Découpe</translation>
    </message>
    <message>
        <source>C&amp;ut</source>
        <translation>&amp;Découper</translation>
    </message>
    <message>
        <source>Cut Again</source>
        <translation>Redécouper</translation>
    </message>
    <message numerus="yes">
        <source>Cut %Ln Sound(s) Again</source>
        <translation>
            <numerusform>Redécouper %Ln son</numerusform>
            <numerusform>Redécouper %Ln sons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s) in this sound. Tags follow by overlap.</source>
        <translation>
            <numerusform>%Ln unité dans ce son. Les étiquettes suivent selon le recouvrement.</numerusform>
            <numerusform>%Ln unités dans ce son. Les étiquettes suivent selon le recouvrement.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::DescriptorActions</name>
    <message>
        <source>&amp;Descriptors from CSV or FluCoMa…</source>
        <translation>&amp;Descripteurs en CSV ou de FluCoMa…</translation>
    </message>
    <message>
        <source>Import Descriptors</source>
        <translation>Importer des descripteurs</translation>
    </message>
    <message>
        <source>Tables and datasets (*.csv *.tsv *.txt *.json);;All files (*)</source>
        <translation>Tableaux et datasets (*.csv *.tsv *.txt *.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>&amp;Remove Imported Descriptors</source>
        <translation>&amp;Retirer des descripteurs importés</translation>
    </message>
    <message>
        <source>&amp;FluCoMa Dataset and Labels…</source>
        <translation>Dataset et labels &amp;FluCoMa…</translation>
    </message>
    <message>
        <source>Imported %1. The map&apos;s axes, the filter and the suggested tags now have them.</source>
        <translation>Importé&#xa0;: %1. Les axes de la carte, le filtre et les étiquettes suggérées en disposent.</translation>
    </message>
    <message>
        <source>Match by Them</source>
        <translation>Comparer selon eux</translation>
    </message>
    <message>
        <source>Remove Descriptors</source>
        <translation>Retirer des descripteurs</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>Those that the matches compare</source>
        <translation>Celles que comparent les voisins</translation>
    </message>
    <message>
        <source>The MFCCs</source>
        <translation>Les MFCC</translation>
    </message>
    <message>
        <source>All that Smalti measures</source>
        <translation>Tout ce que Smalti mesure</translation>
    </message>
    <message numerus="yes">
        <source>Exported %Ln unit(s) to %1, and the tags to %2. The details list the columns.</source>
        <translation>
            <numerusform>%Ln unité exportée dans %1, et les étiquettes dans %2. Les détails donnent les colonnes.</numerusform>
            <numerusform>%Ln unités exportées dans %1, et les étiquettes dans %2. Les détails donnent les colonnes.</numerusform>
        </translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message>
        <source>Export to FluCoMa</source>
        <translation>Exporter vers FluCoMa</translation>
    </message>
    <message>
        <source>FluCoMa dataset</source>
        <translation>Dataset FluCoMa</translation>
    </message>
    <message>
        <source>C&amp;olumns:</source>
        <translation>C&amp;olonnes&#xa0;:</translation>
    </message>
</context>
<context>
    <name>smalti::DiffusionPanel</name>
    <message>
        <source>Diffusion</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>&amp;Diffuse a File…</source>
        <translation>&amp;Diffuser un fichier…</translation>
    </message>
    <message>
        <source>Choose the Sound to Diffuse</source>
        <translation>Choisir le son à diffuser</translation>
    </message>
    <message>
        <source>Di&amp;ffuse This Sound</source>
        <translation>Di&amp;ffuser ce son</translation>
    </message>
    <message>
        <source>Hang it under its sound in the list, as an effect that you can go on changing</source>
        <translation>L’ajouter à la liste sous le son d’origine, comme un effet que vous pourrez encore modifier</translation>
    </message>
    <message>
        <source>Diffuse</source>
        <translation>Diffuser</translation>
    </message>
    <message>
        <source>diffused</source>
        <translation>diffusé</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>auto</translation>
    </message>
    <message>
        <source>Diffuse a P&amp;iece</source>
        <translation>Diffuser une p&amp;ièce</translation>
    </message>
    <message>
        <source>Add as Variant</source>
        <translation>Ajouter comme variante</translation>
    </message>
</context>
<context>
    <name>smalti::DiffusionView</name>
    <message>
        <source>Before and after diffusion</source>
        <translation>Avant et après la diffusion</translation>
    </message>
    <message>
        <source>Drop a sound here, or drag one from the list.
A small network learns it, and guides a haze of scattered phases.</source>
        <translation>Déposez un son ici, ou faites-en glisser un depuis la liste.
Un petit réseau l’apprend et guide une brume de phases dispersées.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>avant</translation>
    </message>
    <message>
        <source>after</source>
        <translation>après</translation>
    </message>
    <message>
        <source>intensity, over 60 dB</source>
        <translation>intensité, sur 60 dB</translation>
    </message>
</context>
<context>
    <name>smalti::DockLayout</name>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>Tags, Groups and Pieces</source>
        <translation>Étiquettes, groupes et pièces</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Bottom Panels</source>
        <translation>Panneaux du bas</translation>
    </message>
    <message>
        <source>Matches and Suggestions</source>
        <translation>Voisins et suggestions</translation>
    </message>
    <message>
        <source>&amp;Reset Panels</source>
        <translation>&amp;Rétablir les panneaux</translation>
    </message>
</context>
<context>
    <name>smalti::Document</name>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>The change was not made. %1</source>
        <translation>La modification n’a pas été faite. %1</translation>
    </message>
    <message>
        <source>Another program has changed or replaced this corpus. Reload it to see that, and to edit again.</source>
        <translation>Un autre programme a modifié ou remplacé ce corpus. Rechargez-le pour le voir, et pour le modifier de nouveau.</translation>
    </message>
    <message>
        <source>Undoing or redoing</source>
        <translation>Annulation ou rétablissement</translation>
    </message>
</context>
<context>
    <name>smalti::Editor</name>
    <message>
        <source>Stopped: %1</source>
        <translation>Interrompu&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>smalti::EffectForm</name>
    <message>
        <source>Smalti does not know this effect, so it passes its input through.</source>
        <translation>Smalti ne connaît pas cet effet, qui laisse donc passer son entrée telle quelle.</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>The units and tags of this sound are kept.</source>
        <translation>Les unités et les étiquettes de ce son sont conservées.</translation>
    </message>
</context>
<context>
    <name>smalti::EffectList</name>
    <message>
        <source>Effects</source>
        <translation>Effets</translation>
    </message>
    <message>
        <source>Looking for plug-ins…</source>
        <translation>Recherche des plug-ins…</translation>
    </message>
    <message>
        <source>LV2: %1</source>
        <translation>LV2&#xa0;: %1</translation>
    </message>
    <message>
        <source>LV2: left out</source>
        <translation>LV2&#xa0;: écartés</translation>
    </message>
</context>
<context>
    <name>smalti::ExchangeActions</name>
    <message>
        <source>Audacity &amp;Labels for This Sound…</source>
        <translation>&amp;Marqueurs Audacity pour ce son…</translation>
    </message>
    <message>
        <source>&amp;Another Corpus…</source>
        <translation>&amp;Autre corpus…</translation>
    </message>
    <message>
        <source>Merge Another Corpus into This One</source>
        <translation>Fusionner un autre corpus avec celui-ci</translation>
    </message>
    <message>
        <source>Smalti corpus (*.smalti)</source>
        <translation>Corpus Smalti (*.smalti)</translation>
    </message>
    <message>
        <source>&amp;CorpusDB JSON…</source>
        <translation>JSON &amp;CorpusDB…</translation>
    </message>
    <message>
        <source>Import CorpusDB</source>
        <translation>Importer depuis CorpusDB</translation>
    </message>
    <message>
        <source>CorpusDB (*.json);;All files (*)</source>
        <translation>CorpusDB (*.json);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Export CorpusDB</source>
        <translation>Exporter vers CorpusDB</translation>
    </message>
    <message>
        <source>CorpusDB</source>
        <translation>CorpusDB</translation>
    </message>
    <message>
        <source>&amp;Units as CSV…</source>
        <translation>&amp;Unités en CSV…</translation>
    </message>
    <message>
        <source>Audacity &amp;Labels of This Sound…</source>
        <translation>&amp;Marqueurs Audacity de ce son…</translation>
    </message>
    <message>
        <source>The Folder That Holds the Sounds</source>
        <translation>Dossier contenant les sons</translation>
    </message>
    <message>
        <source>Choose Folder…</source>
        <translation>Choisir le dossier…</translation>
    </message>
    <message>
        <source>Merge Corpus</source>
        <translation>Fusionner un corpus</translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln sound(s).</source>
        <translation>
            <numerusform>%Ln son ajouté.</numerusform>
            <numerusform>%Ln sons ajoutés.</numerusform>
        </translation>
    </message>
    <message>
        <source>Labels for %1</source>
        <translation>Marqueurs pour %1</translation>
    </message>
    <message>
        <source>Audacity labels (*.txt);;All files (*)</source>
        <translation>Marqueurs Audacity (*.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Import Labels</source>
        <translation>Importer des marqueurs</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>Exporter les marqueurs</translation>
    </message>
    <message>
        <source>Audacity labels</source>
        <translation>Marqueurs Audacity</translation>
    </message>
    <message>
        <source>Export Units</source>
        <translation>Exporter les unités</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Export terminé&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>smalti::FileWatch</name>
    <message>
        <source>Find &amp;Missing Sounds…</source>
        <translation>Retrouver les sons man&amp;quants…</translation>
    </message>
    <message>
        <source>Analyse Changed Files A&amp;gain</source>
        <translation>Réanal&amp;yser les fichiers modifiés</translation>
    </message>
    <message>
        <source>Co&amp;llect Sounds beside the Corpus</source>
        <translation>Rassem&amp;bler les sons à côté du corpus</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound file(s) cannot be found. No units or tags are lost.</source>
        <translation>
            <numerusform>%Ln fichier audio est introuvable. Aucune unité ni étiquette n’est perdue.</numerusform>
            <numerusform>%Ln fichiers audio sont introuvables. Aucune unité ni étiquette n’est perdue.</numerusform>
        </translation>
    </message>
    <message>
        <source>Find…</source>
        <translation>Chercher…</translation>
    </message>
    <message>
        <source>Analyse Changed Files</source>
        <translation>Analyser les fichiers modifiés</translation>
    </message>
    <message>
        <source>%1 has changed on disk, and was analysed again. Undo takes that back</source>
        <translation>%1 a changé sur le disque et a été réanalysé. Annuler permet de revenir en arrière</translation>
    </message>
    <message>
        <source>Search This Folder for the Missing Sounds</source>
        <translation>Chercher les sons manquants dans ce dossier</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) can be heard again.</source>
        <translation>
            <numerusform>%Ln son est de nouveau audible.</numerusform>
            <numerusform>%Ln sons sont de nouveau audibles.</numerusform>
        </translation>
    </message>
    <message>
        <source>Find Missing Sounds</source>
        <translation>Retrouver les sons manquants</translation>
    </message>
    <message>
        <source>Looking for sounds beside the corpus</source>
        <translation>Recherche des sons à côté du corpus</translation>
    </message>
    <message>
        <source>Collect Sounds</source>
        <translation>Rassembler les sons</translation>
    </message>
    <message>
        <source>The corpus now uses the copies in %1. Move that folder along with it.</source>
        <translation>Le corpus utilise désormais les copies situées dans %1. Déplacez ce dossier avec lui.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) can be heard whole again.</source>
        <translation>
            <numerusform>%Ln pièce s’entend de nouveau en entier.</numerusform>
            <numerusform>%Ln pièces s’entendent de nouveau en entier.</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Use Changed Files in Pieces</source>
        <translation>&amp;Utiliser les fichiers modifiés dans les pièces</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that pieces use now hold another sound.</source>
        <translation>
            <numerusform>%Ln fichier utilisé par des pièces contient maintenant un autre son.</numerusform>
            <numerusform>%Ln fichiers utilisés par des pièces contiennent maintenant un autre son.</numerusform>
        </translation>
    </message>
    <message>
        <source>Use the New Sound</source>
        <translation>Utiliser le nouveau son</translation>
    </message>
    <message>
        <source>Use Changed Files</source>
        <translation>Utiliser les fichiers modifiés</translation>
    </message>
</context>
<context>
    <name>smalti::FilterBar</name>
    <message>
        <source>Filter</source>
        <translation>Filtre</translation>
    </message>
    <message>
        <source>Find, such as: snare duration&lt;300ms</source>
        <translation>Chercher, par exemple&#xa0;: snare duration&lt;300ms</translation>
    </message>
    <message>
        <source>Words are looked for in folders, names, tags and what the files say. The funnel has examples and your saved filters</source>
        <translation>Les mots sont cherchés dans les dossiers, les noms, les étiquettes et les métadonnées. L’entonnoir offre des exemples et vos filtres enregistrés</translation>
    </message>
    <message>
        <source>Saved Filters</source>
        <translation>Filtres enregistrés</translation>
    </message>
    <message>
        <source>Leave the folder</source>
        <translation>Quitter le dossier</translation>
    </message>
    <message>
        <source>Only this folder is shown. Click to see all sounds again</source>
        <translation>Seul ce dossier est montré. Cliquez pour revoir tous les sons</translation>
    </message>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln dossier</numerusform>
            <numerusform>%Ln dossiers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::FilterCompleter</name>
    <message>
        <source>Completions</source>
        <translation>Suggestions</translation>
    </message>
</context>
<context>
    <name>smalti::FilterMenu</name>
    <message>
        <source>Filters</source>
        <translation>Filtres</translation>
    </message>
    <message>
        <source>Fa&amp;vourites</source>
        <translation>Fa&amp;voris</translation>
    </message>
    <message>
        <source>&amp;Tag What Is Shown as “%1”</source>
        <translation>É&amp;tiqueter «&#xa0;%1&#xa0;» ce qui est montré</translation>
    </message>
    <message>
        <source>&amp;Delete a Saved Filter</source>
        <translation>&amp;Supprimer un filtre enregistré</translation>
    </message>
    <message>
        <source>Delete Saved Filter</source>
        <translation>Supprimer un filtre enregistré</translation>
    </message>
    <message>
        <source>&amp;Save This Filter…</source>
        <translation>&amp;Enregistrer ce filtre…</translation>
    </message>
    <message>
        <source>Save Filter</source>
        <translation>Enregistrer le filtre</translation>
    </message>
    <message>
        <source>Replaced the saved filter %1. Ctrl+Z undoes it.</source>
        <translation>Le filtre %1 a été remplacé. Ctrl+Z annule.</translation>
    </message>
    <message>
        <source>Saved as %1. It is behind the funnel.</source>
        <translation>Enregistré sous %1. Il est derrière l’entonnoir.</translation>
    </message>
    <message>
        <source>Two words</source>
        <translation>Deux mots</translation>
    </message>
    <message>
        <source>Short and loud</source>
        <translation>Courtes et fortes</translation>
    </message>
    <message>
        <source>High notes</source>
        <translation>Notes aiguës</translation>
    </message>
    <message>
        <source>Noisy</source>
        <translation>Bruitées</translation>
    </message>
    <message>
        <source>Dark or very bright</source>
        <translation>Sombres ou très brillantes</translation>
    </message>
    <message>
        <source>Not yet tagged</source>
        <translation>Pas encore étiquetées</translation>
    </message>
    <message>
        <source>All but a word</source>
        <translation>Tout sauf un mot</translation>
    </message>
    <message>
        <source>&amp;Examples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>&amp;Insert a Field</source>
        <translation>&amp;Insérer un champ</translation>
    </message>
    <message>
        <source>A name for %1</source>
        <translation>Un nom pour %1</translation>
    </message>
</context>
<context>
    <name>smalti::GroupsPanel</name>
    <message>
        <source>New &amp;Group</source>
        <translation>Nouveau &amp;groupe</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>A group keeps a selection, or what a filter shows, under a name.</source>
        <translation>Un groupe garde sous un nom une sélection, ou ce que montre un filtre.</translation>
    </message>
    <message>
        <source>Group the selected units, or all that are shown if none is selected</source>
        <translation>Grouper les unités sélectionnées ou, sans sélection, toutes celles qui sont affichées</translation>
    </message>
    <message>
        <source>Select Its Units</source>
        <translation>Sélectionner ses unités</translation>
    </message>
    <message>
        <source>Show Only This Group</source>
        <translation>N’afficher que ce groupe</translation>
    </message>
    <message>
        <source>Add Selection to Group</source>
        <translation>Ajouter la sélection au groupe</translation>
    </message>
    <message>
        <source>Add to Group</source>
        <translation>Ajouter au groupe</translation>
    </message>
    <message>
        <source>Take Selection out of Group</source>
        <translation>Retirer la sélection du groupe</translation>
    </message>
    <message>
        <source>Take out of Group</source>
        <translation>Retirer du groupe</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Delete Group</source>
        <translation>Supprimer le groupe</translation>
    </message>
    <message>
        <source>Rename Group</source>
        <translation>Renommer le groupe</translation>
    </message>
    <message>
        <source>Double-click to select its units, and right-click for more</source>
        <translation>Double-cliquez pour sélectionner ses unités&#xa0;; clic droit pour plus d’options</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Groupe %1</translation>
    </message>
    <message>
        <source>New Group</source>
        <translation>Nouveau groupe</translation>
    </message>
</context>
<context>
    <name>smalti::Importer</name>
    <message>
        <source>Undo stopped the import. Add the same folder again to carry on with it.</source>
        <translation>L’annulation a interrompu l’import. Ajoutez de nouveau le même dossier pour le reprendre.</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Add Sounds</source>
        <translation>Ajouter des sons</translation>
    </message>
    <message numerus="yes">
        <source>Added %Ln sound(s).</source>
        <translation>
            <numerusform>%Ln son ajouté.</numerusform>
            <numerusform>%Ln sons ajoutés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) already in the corpus.</source>
        <translation>
            <numerusform>%Ln son déjà dans le corpus.</numerusform>
            <numerusform>%Ln sons déjà dans le corpus.</numerusform>
        </translation>
    </message>
    <message>
        <source>Skipped %1: %2</source>
        <translation>%1 ignoré&#xa0;: %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) had problems.</source>
        <translation>
            <numerusform>%Ln fichier a posé problème.</numerusform>
            <numerusform>%Ln fichiers ont posé problème.</numerusform>
        </translation>
    </message>
    <message>
        <source>No sound files were found there. Smalti reads WAV, AIFF, FLAC, Ogg, MP3, M4A and more.</source>
        <translation>Aucun fichier audio n’a été trouvé à cet endroit. Smalti lit les formats WAV, AIFF, FLAC, Ogg, MP3, M4A et d’autres.</translation>
    </message>
    <message>
        <source>Warning for %1: %2</source>
        <translation>Avertissement pour %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>This corpus remembers no folder yet. Right-click one in the Sounds list, or add it again.</source>
        <translation>Ce corpus ne se souvient encore d’aucun dossier. Faites un clic droit sur l’un d’eux dans la liste des sons, ou ajoutez-le à nouveau.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) had the same content as another.</source>
        <translation>
            <numerusform>%Ln son avait le même contenu qu’un autre.</numerusform>
            <numerusform>%Ln sons avaient le même contenu qu’un autre.</numerusform>
        </translation>
    </message>
    <message>
        <source>There are no new sounds in the folders.</source>
        <translation>Il n’y a aucun nouveau son dans les dossiers.</translation>
    </message>
    <message>
        <source>Cut %1.</source>
        <translation>Découpe : %1.</translation>
    </message>
</context>
<context>
    <name>smalti::InspectorPanel</name>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Click a unit or a sound to see what it is made of.</source>
        <translation>Cliquez sur une unité ou un son pour en voir le détail.</translation>
    </message>
    <message>
        <source>state</source>
        <translation>état</translation>
    </message>
    <message>
        <source>missing or changed</source>
        <translation>manquant ou modifié</translation>
    </message>
    <message>
        <source>format</source>
        <translation>format</translation>
    </message>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln canal</numerusform>
            <numerusform>%Ln canaux</numerusform>
        </translation>
    </message>
    <message>
        <source>cut</source>
        <translation>découpe</translation>
    </message>
    <message>
        <source>sounds</source>
        <translation>sons</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>%1 moy.</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Sélection</translation>
    </message>
    <message>
        <source>Drag the selection into your DAW or a folder. A click copies it</source>
        <translation>Glissez la sélection vers votre séquenceur ou un dossier. Un clic la copie</translation>
    </message>
    <message>
        <source>All Descriptors</source>
        <translation>Tous les descripteurs</translation>
    </message>
    <message>
        <source>folder</source>
        <translation>dossier</translation>
    </message>
    <message>
        <source>%1, from %2</source>
        <translation>%1, depuis %2</translation>
    </message>
    <message numerus="yes">
        <source>%1, in %Ln unit(s)</source>
        <translation>
            <numerusform>%1, en %Ln unité</numerusform>
            <numerusform>%1, en %Ln unités</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, %2 cents (%3)</source>
        <translation>%1, %2 cents (%3)</translation>
    </message>
    <message>
        <source>loudness</source>
        <translation>niveau</translation>
    </message>
    <message>
        <source>tags</source>
        <translation>étiquettes</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>group</source>
        <translation>groupe</translation>
    </message>
    <message>
        <source>transposed</source>
        <translation>transposé</translation>
    </message>
    <message>
        <source>copy of</source>
        <translation>copie de</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>D’après le fichier</translation>
    </message>
    <message>
        <source>root note</source>
        <translation>note de base</translation>
    </message>
    <message>
        <source>tempo</source>
        <translation>tempo</translation>
    </message>
    <message>
        <source>loop</source>
        <translation>boucle</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unité</numerusform>
            <numerusform>%Ln unités</numerusform>
        </translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>suggéré</translation>
    </message>
    <message>
        <source>Y accepts it, and N rejects it</source>
        <translation>Y l’accepte, et N la refuse</translation>
    </message>
    <message>
        <source>level</source>
        <translation>niveau</translation>
    </message>
    <message>
        <source>attack, decay</source>
        <translation>attaque, déclin</translation>
    </message>
    <message>
        <source>As the file&apos;s name or text says</source>
        <translation>D’après le nom ou le texte du fichier</translation>
    </message>
    <message>
        <source>As Smalti hears it</source>
        <translation>D’après ce qu’entend Smalti</translation>
    </message>
    <message>
        <source>type</source>
        <translation>type</translation>
    </message>
    <message>
        <source>key</source>
        <translation>tonalité</translation>
    </message>
    <message>
        <source>Smalti chose this for the sound. Cut Again changes it</source>
        <translation>Smalti l’a choisie pour ce son. Redécouper permet d’en changer</translation>
    </message>
    <message>
        <source>channels</source>
        <translation>canaux</translation>
    </message>
    <message>
        <source>plug-in</source>
        <translation>plug-in</translation>
    </message>
    <message>
        <source>Star</source>
        <translation>Étoile</translation>
    </message>
    <message>
        <source>Give it a star, or take the star away (*)</source>
        <translation>Lui donner une étoile, ou la lui retirer (*)</translation>
    </message>
    <message>
        <source>duration</source>
        <translation>durée</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>hauteur</translation>
    </message>
</context>
<context>
    <name>smalti::InstrumentPanel</name>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Lear&amp;n Instrument</source>
        <translation>Appre&amp;ndre un instrument</translation>
    </message>
    <message>
        <source>The Notes in the &amp;List</source>
        <translation>Les notes de la &amp;liste</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Apprendre</translation>
    </message>
    <message>
        <source>Learn a new instrument from the selected units</source>
        <translation>Apprendre un nouvel instrument à partir des unités sélectionnées</translation>
    </message>
    <message>
        <source>Note list</source>
        <translation>Liste de notes</translation>
    </message>
    <message>
        <source>Notes, such as C4 E4:0.5 -:1 G4+C5:2</source>
        <translation>Notes, par ex. C4 E4:0.5 -:1 G4+C5:2</translation>
    </message>
    <message>
        <source>Second instrument</source>
        <translation>Second instrument</translation>
    </message>
    <message>
        <source>Add Notes to the Corpus</source>
        <translation>Ajouter des notes au corpus</translation>
    </message>
    <message>
        <source>&amp;No Blend</source>
        <translation>&amp;Sans mélange</translation>
    </message>
    <message>
        <source>No blend</source>
        <translation>Sans mélange</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>avec %1</translation>
    </message>
    <message numerus="yes">
        <source>The %Ln Note(s) &amp;Missing from Its Range</source>
        <translation>
            <numerusform>%Ln note &amp;manquante dans sa tessiture</numerusform>
            <numerusform>Les %Ln notes &amp;manquantes dans sa tessiture</numerusform>
        </translation>
    </message>
    <message>
        <source>Play a key to compare its wave with the recorded one.</source>
        <translation>Jouez une touche pour comparer son onde à l’onde enregistrée.</translation>
    </message>
    <message>
        <source>Making notes</source>
        <translation>Création des notes</translation>
    </message>
    <message>
        <source>The new notes&apos; files are in %1</source>
        <translation>Les fichiers des nouvelles notes sont dans %1</translation>
    </message>
    <message>
        <source>Instrument&apos;s Notes</source>
        <translation>notes de l’instrument</translation>
    </message>
    <message>
        <source>Learn Instrument</source>
        <translation>Apprendre un instrument</translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s) could not be used.</source>
        <translation>
            <numerusform>%Ln unité n’a pas pu être utilisée.</numerusform>
            <numerusform>%Ln unités n’ont pas pu être utilisées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>Mélange</translation>
    </message>
    <message>
        <source>Note List</source>
        <translation>Liste de notes</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>la sélection</translation>
    </message>
    <message>
        <source>The instrument&apos;s sound</source>
        <translation>Le son de l’instrument</translation>
    </message>
    <message>
        <source>Pitches by name or in hertz. A colon gives the seconds, + makes a chord, and - is a rest. @ gives a note its own time, and * its gain</source>
        <translation>Des hauteurs par leur nom ou en hertz. Deux-points donne les secondes, + fait un accord, et - est un silence. @ donne à une note son propre instant, et * son gain</translation>
    </message>
    <message>
        <source>Notes from a MIDI File…</source>
        <translation>Notes d’un fichier MIDI…</translation>
    </message>
    <message>
        <source>Notes for the Instrument</source>
        <translation>Notes pour l’instrument</translation>
    </message>
    <message>
        <source>MIDI files (*.mid *.midi);;All files (*)</source>
        <translation>Fichiers MIDI (*.mid *.midi);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>MIDI…</source>
        <translation>MIDI…</translation>
    </message>
    <message>
        <source>The notes of the list will be shown here.</source>
        <translation>Les notes de la liste s’afficheront ici.</translation>
    </message>
</context>
<context>
    <name>smalti::Keyboard</name>
    <message>
        <source>Keyboard</source>
        <translation>Clavier</translation>
    </message>
    <message>
        <source>Click to play. Shift+click also writes the note into the list. Dots mark the learned notes</source>
        <translation>Cliquez pour jouer. Maj+clic inscrit aussi la note dans la liste. Les points marquent les notes apprises</translation>
    </message>
</context>
<context>
    <name>smalti::LanesView</name>
    <message>
        <source>Drop a sound file here, or drag one from the Sounds list, and Smalti rebuilds it from the units on the map.</source>
        <translation>Déposez un fichier audio ici, ou faites glisser un son depuis la liste Sons&#xa0;: Smalti le reconstruit avec les unités de la carte.</translation>
    </message>
    <message>
        <source>Matching…</source>
        <translation>Mise en correspondance…</translation>
    </message>
    <message>
        <source>The target %1 is gone. The mosaic still plays.</source>
        <translation>La cible %1 a disparu. La mosaïque se joue toujours.</translation>
    </message>
</context>
<context>
    <name>smalti::LayerStrip</name>
    <message>
        <source>Layers</source>
        <translation>Couches</translation>
    </message>
    <message>
        <source>M mutes a layer, and S plays it alone. Exports follow both</source>
        <translation>M rend une couche muette, et S la joue seule. Les exports en tiennent compte</translation>
    </message>
</context>
<context>
    <name>smalti::LayoutMenu</name>
    <message>
        <source>Map La&amp;yout</source>
        <translation>&amp;Disposition de la carte</translation>
    </message>
    <message>
        <source>&amp;Brightness and Level</source>
        <translation>&amp;Brillance et niveau</translation>
    </message>
    <message>
        <source>&amp;Principal Components</source>
        <translation>Composantes &amp;principales</translation>
    </message>
    <message>
        <source>&amp;UMAP: Like Units Together</source>
        <translation>&amp;UMAP&#xa0;: unités semblables réunies</translation>
    </message>
    <message>
        <source>&amp;Spread Dense Clumps</source>
        <translation>É&amp;taler les amas denses</translation>
    </message>
    <message>
        <source>Lay Out UMAP &amp;Again…</source>
        <translation>&amp;Refaire la disposition UMAP…</translation>
    </message>
    <message>
        <source>Tag &amp;Clusters…</source>
        <translation>Étiqueter les &amp;amas…</translation>
    </message>
    <message>
        <source>Laying out</source>
        <translation>Calcul de la disposition</translation>
    </message>
    <message>
        <source>Lay Out Map</source>
        <translation>Disposer la carte</translation>
    </message>
    <message>
        <source>Lay Out with UMAP</source>
        <translation>Disposer avec UMAP</translation>
    </message>
    <message>
        <source>&amp;Lay Out</source>
        <translation>&amp;Disposer</translation>
    </message>
    <message>
        <source>Tag Clusters</source>
        <translation>Étiqueter les amas</translation>
    </message>
    <message>
        <source>How many? The units on the map get a tag for their cluster instead of the one they have.</source>
        <translation>Combien&#xa0;? Les unités de la carte reçoivent l’étiquette de leur amas à la place de la leur.</translation>
    </message>
</context>
<context>
    <name>smalti::LearningPlots</name>
    <message>
        <source>Loss</source>
        <translation>Perte</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Cohérence</translation>
    </message>
    <message>
        <source>Latent space</source>
        <translation>Espace latent</translation>
    </message>
    <message>
        <source>training step</source>
        <translation>itération</translation>
    </message>
    <message>
        <source>loss</source>
        <translation>perte</translation>
    </message>
    <message>
        <source>How far the network is from rebuilding the sound&apos;s events</source>
        <translation>L’écart entre les événements du son et leur reconstruction par le réseau</translation>
    </message>
    <message>
        <source>frequency (Hz)</source>
        <translation>fréquence (Hz)</translation>
    </message>
    <message>
        <source>coherence</source>
        <translation>cohérence</translation>
    </message>
    <message>
        <source>Where the sound is orderly, like a steady tone, the pca and ar models act most</source>
        <translation>Les modèles pca et ar agissent surtout là où le son est ordonné, comme une note tenue</translation>
    </message>
    <message>
        <source>latent space: events by cluster</source>
        <translation>espace latent&#xa0;: événements par amas</translation>
    </message>
    <message>
        <source>Each dot is an event, and each cross a cluster. With the latent model, lines show their walks</source>
        <translation>Chaque point est un événement, et chaque croix un amas. Avec le modèle latent, des lignes montrent leurs marches</translation>
    </message>
    <message>
        <source>Diffusion summary</source>
        <translation>Résumé de la diffusion</translation>
    </message>
    <message numerus="yes">
        <source>%Ln event(s)</source>
        <translation>
            <numerusform>%Ln événement</numerusform>
            <numerusform>%Ln événements</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cluster(s)</source>
        <translation>
            <numerusform>%Ln amas</numerusform>
            <numerusform>%Ln amas</numerusform>
        </translation>
    </message>
    <message>
        <source>Network %1–%2–%3, %4 steps</source>
        <translation>Réseau %1–%2–%3, %4 itérations</translation>
    </message>
    <message>
        <source>Amount %1, stretch %2, smear %3</source>
        <translation>Dosage %1, étirement %2, flou %3</translation>
    </message>
    <message>
        <source>Window %1, hop %2</source>
        <translation>Fenêtre %1, pas %2</translation>
    </message>
    <message>
        <source>Attacks kept, level matched by %1</source>
        <translation>Attaques gardées, niveau ajusté de %1</translation>
    </message>
    <message>
        <source>Level matched by %1</source>
        <translation>Niveau ajusté de %1</translation>
    </message>
    <message>
        <source>Walk of %1 steps from temperature %2</source>
        <translation>Marche de %1 pas, température initiale %2</translation>
    </message>
</context>
<context>
    <name>smalti::LevelMeter</name>
    <message>
        <source>Output level</source>
        <translation>Niveau de sortie</translation>
    </message>
    <message>
        <source>Output level. A limiter keeps it from clipping</source>
        <translation>Niveau de sortie. Un limiteur l’empêche de saturer</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Listening volume. It does not affect exports</source>
        <translation>Volume d’écoute. Il n’a pas d’effet sur les exports</translation>
    </message>
</context>
<context>
    <name>smalti::LiveInput</name>
    <message>
        <source>The input cannot be used. %1</source>
        <translation>L’entrée est inutilisable. %1</translation>
    </message>
    <message>
        <source>Audio Settings…</source>
        <translation>Réglages audio…</translation>
    </message>
</context>
<context>
    <name>smalti::LiveMosaic</name>
    <message>
        <source>Make Mosaic</source>
        <translation>Créer une mosaïque</translation>
    </message>
    <message>
        <source>live harmony</source>
        <translation>harmonie en direct</translation>
    </message>
    <message>
        <source>Only harmony runs live, so the input was closed.</source>
        <translation>Seule l’harmonie fonctionne en direct&#xa0;: l’entrée a donc été fermée.</translation>
    </message>
    <message>
        <source>Analysing the pool</source>
        <translation>Analyse du réservoir</translation>
    </message>
    <message>
        <source>Cancelled. Press Live twice to go on.</source>
        <translation>Annulé. Appuyez deux fois sur Direct pour reprendre.</translation>
    </message>
    <message>
        <source>live take</source>
        <translation>prise en direct</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enreg.</translation>
    </message>
    <message>
        <source>The end of the take could not be stored. It is kept while this notice is open.</source>
        <translation>La fin de la prise n’a pas pu être enregistrée. Elle est conservée tant que cet avis reste ouvert.</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Getting ready…</source>
        <translation>Préparation…</translation>
    </message>
    <message>
        <source>It is falling behind. Try fewer layers, or a larger buffer in Audio Settings.</source>
        <translation>Le calcul prend du retard. Essayez moins de couches, ou un tampon plus grand dans les Réglages audio.</translation>
    </message>
    <message>
        <source>Recording, %1 behind the input</source>
        <translation>Enregistrement, %1 après l’entrée</translation>
    </message>
    <message>
        <source>Live, %1 behind the input</source>
        <translation>En direct, %1 après l’entrée</translation>
    </message>
</context>
<context>
    <name>smalti::LiveVocoding</name>
    <message>
        <source>Analysing the palette</source>
        <translation>Analyse de la palette</translation>
    </message>
    <message>
        <source>vocoder take</source>
        <translation>prise de vocodeur</translation>
    </message>
    <message>
        <source>Waiting for the audio device…</source>
        <translation>En attente du périphérique audio…</translation>
    </message>
    <message>
        <source>The matching is behind, so the last choice is held. Try a smaller palette or a larger buffer.</source>
        <translation>La comparaison prend du retard, le dernier choix est donc maintenu. Essayez une palette plus petite ou un tampon plus grand.</translation>
    </message>
    <message>
        <source>Analysing the palette…</source>
        <translation>Analyse de la palette…</translation>
    </message>
    <message>
        <source>Recording, %1</source>
        <translation>Enregistrement, %1</translation>
    </message>
    <message>
        <source>Live, with a delay of %1 beside the sound card&apos;s. Headphones keep it from feeding back.</source>
        <translation>En direct, avec une latence de %1 en plus de celle de la carte son. Un casque évite le larsen.</translation>
    </message>
    <message>
        <source>Cancelled. Press Again to go on.</source>
        <translation>Annulé. Appuyez sur Relancer pour reprendre.</translation>
    </message>
    <message>
        <source>There is no palette. Choose a pool.</source>
        <translation>Il n’y a pas de palette. Choisissez un réservoir.</translation>
    </message>
</context>
<context>
    <name>smalti::MainWindow</name>
    <message>
        <source>Bottom Panels</source>
        <translation>Panneaux du bas</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Play or Stop</source>
        <translation>Lire ou arrêter</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>&amp;Quit Anyway</source>
        <translation>&amp;Quitter quand même</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Chercher</translation>
    </message>
</context>
<context>
    <name>smalti::MapLegend</name>
    <message>
        <source>Legend</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>a colour for each sound</source>
        <translation>une couleur par son</translation>
    </message>
    <message>
        <source>suggested</source>
        <translation>suggéré</translation>
    </message>
</context>
<context>
    <name>smalti::MapModel</name>
    <message>
        <source>Counting connections</source>
        <translation>Comptage des connexions</translation>
    </message>
</context>
<context>
    <name>smalti::MapPanel</name>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>Couleur</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Disposition</translation>
    </message>
    <message>
        <source>Shift adds to the selection, and Ctrl takes away</source>
        <translation>Maj ajoute à la sélection, et Ctrl en retire</translation>
    </message>
    <message>
        <source>&amp;Crosshair</source>
        <translation>&amp;Viseur</translation>
    </message>
    <message>
        <source>&amp;Path</source>
        <translation>&amp;Trajet</translation>
    </message>
    <message>
        <source>Draw a gesture, and it loops at the pace that you drew it</source>
        <translation>Dessinez un geste&#xa0;: il tourne en boucle à l’allure où vous l’avez tracé</translation>
    </message>
    <message>
        <source>&amp;Lasso</source>
        <translation>&amp;Lasso</translation>
    </message>
    <message>
        <source>&amp;Box</source>
        <translation>R&amp;ectangle</translation>
    </message>
    <message>
        <source>&amp;Hand</source>
        <translation>&amp;Main</translation>
    </message>
    <message>
        <source>Drag to move the map. The right button does this with any tool</source>
        <translation>Faites glisser pour déplacer la carte. Le bouton droit le fait avec tous les outils</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Fit Map</source>
        <translation>&amp;Ajuster la carte</translation>
    </message>
    <message>
        <source>Drag to hear the nearest unit. Shift+drag is a lasso, Ctrl+drag takes a unit out, and the arrow keys walk</source>
        <translation>Faites glisser pour entendre l’unité la plus proche. Maj+glisser trace un lasso, Ctrl+glisser emporte une unité, et les flèches parcourent la carte</translation>
    </message>
</context>
<context>
    <name>smalti::MapView</name>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
</context>
<context>
    <name>smalti::MatchList</name>
    <message>
        <source>Distance %1; lower is more alike</source>
        <translation>Distance %1&#xa0;; plus elle est faible, plus ils se ressemblent</translation>
    </message>
</context>
<context>
    <name>smalti::MatchesPanel</name>
    <message>
        <source>Matches</source>
        <translation>Voisins</translation>
    </message>
    <message>
        <source>What makes two units alike. The Search tab has more</source>
        <translation>Ce qui fait que deux unités se ressemblent. L’onglet Recherche va plus loin</translation>
    </message>
    <message>
        <source>Lay These End to End as a Mosaic</source>
        <translation>Les mettre bout à bout en mosaïque</translation>
    </message>
    <message numerus="yes">
        <source>%1, in %Ln stage(s)</source>
        <translation>
            <numerusform>%1, en %Ln étape</numerusform>
            <numerusform>%1, en %Ln étapes</numerusform>
        </translation>
    </message>
    <message>
        <source>Click to hear it, double-click for its own matches</source>
        <translation>Cliquez pour l’entendre, double-cliquez pour ses propres voisins</translation>
    </message>
    <message>
        <source>the point on the map</source>
        <translation>le point sur la carte</translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unité</numerusform>
            <numerusform>%Ln unités</numerusform>
        </translation>
    </message>
    <message>
        <source>&amp;Back to the Last Matches</source>
        <translation>Re&amp;venir aux voisins précédents</translation>
    </message>
    <message>
        <source>For&amp;ward Again</source>
        <translation>Voisins sui&amp;vants</translation>
    </message>
    <message>
        <source>&amp;Match a File…</source>
        <translation>Comparer un fi&amp;chier…</translation>
    </message>
    <message>
        <source>Search for a Sound</source>
        <translation>Chercher un son</translation>
    </message>
    <message>
        <source>Re&amp;cord a Sound to Match</source>
        <translation>Enre&amp;gistrer un son à comparer</translation>
    </message>
    <message>
        <source>Searched for</source>
        <translation>Objet de la recherche</translation>
    </message>
    <message>
        <source>Like %1</source>
        <translation>Comme %1</translation>
    </message>
    <message>
        <source>Recording, %1</source>
        <translation>Enregistrement, %1</translation>
    </message>
    <message>
        <source>Play the Outside Sound</source>
        <translation>Jouer le son extérieur</translation>
    </message>
    <message>
        <source>Add the Outside Sound to the Corpus</source>
        <translation>Ajouter le son extérieur au corpus</translation>
    </message>
    <message>
        <source>Put the Outside Sound Away</source>
        <translation>Ranger le son extérieur</translation>
    </message>
    <message>
        <source>One per Sound</source>
        <translation>Un par son</translation>
    </message>
    <message>
        <source>Alike: %1</source>
        <translation>Critère : %1</translation>
    </message>
    <message>
        <source>One per sound: list only the best unit of each file, with its variants and copies</source>
        <translation>Un par son&#xa0;: ne lister que la meilleure unité de chaque fichier, avec ses variantes et ses copies</translation>
    </message>
</context>
<context>
    <name>smalti::Measuring</name>
    <message>
        <source>The rest will be measured when the corpus is next opened.</source>
        <translation>Le reste sera mesuré à la prochaine ouverture du corpus.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) could not be measured again. They keep the descriptors that they had.</source>
        <translation>
            <numerusform>%Ln son n’a pas pu être mesuré de nouveau. Il garde ses descripteurs.</numerusform>
            <numerusform>%Ln sons n’ont pas pu être mesurés de nouveau. Ils gardent leurs descripteurs.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measuring (%Ln more sound(s) to follow)</source>
        <translation>
            <numerusform>Mesure (encore %Ln son ensuite)</numerusform>
            <numerusform>Mesure (encore %Ln sons ensuite)</numerusform>
        </translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Mesure</translation>
    </message>
</context>
<context>
    <name>smalti::Menus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>&amp;Make</source>
        <translation>C&amp;réer</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>Ajouter des &amp;fichiers…</translation>
    </message>
    <message>
        <source>Add a F&amp;older…</source>
        <translation>Ajouter un d&amp;ossier…</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;ide</translation>
    </message>
    <message>
        <source>&amp;New Corpus…</source>
        <translation>&amp;Nouveau corpus…</translation>
    </message>
    <message>
        <source>&amp;Open Corpus…</source>
        <translation>&amp;Ouvrir un corpus…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Corpus &amp;récents</translation>
    </message>
    <message>
        <source>Open the &amp;Demo</source>
        <translation>Ouvrir la &amp;démo</translation>
    </message>
    <message>
        <source>Save a &amp;Copy…</source>
        <translation>Enregistrer une &amp;copie…</translation>
    </message>
    <message>
        <source>Every edit is already saved, in %1</source>
        <translation>Chaque modification est déjà enregistrée, dans %1</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>&amp;Exporter</translation>
    </message>
    <message>
        <source>C&amp;lose Corpus</source>
        <translation>&amp;Fermer le corpus</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>&amp;Undo %1</source>
        <translation>&amp;Annuler %1</translation>
    </message>
    <message>
        <source>&amp;Redo %1</source>
        <translation>&amp;Rétablir %1</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>Tout sé&amp;lectionner</translation>
    </message>
    <message>
        <source>Select &amp;None</source>
        <translation>Tout &amp;désélectionner</translation>
    </message>
    <message>
        <source>Audio &amp;Settings…</source>
        <translation>Réglages audi&amp;o…</translation>
    </message>
    <message>
        <source>Li&amp;ght Theme</source>
        <translation>Thème &amp;clair</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>The language changes when Smalti is next started.</source>
        <translation>La langue changera au prochain démarrage de Smalti.</translation>
    </message>
    <message>
        <source>&amp;Quick Guide</source>
        <translation>&amp;Guide rapide</translation>
    </message>
    <message>
        <source>&amp;About Smalti</source>
        <translation>À &amp;propos de Smalti</translation>
    </message>
    <message>
        <source>Add &amp;What Is New in the Folders</source>
        <translation>Ajouter les nou&amp;veautés des dossiers</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rétabli&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>smalti::MetricForm</name>
    <message>
        <source>Timbre</source>
        <translation>Timbre</translation>
    </message>
    <message>
        <source>Timbre and level</source>
        <translation>Timbre et niveau</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Hauteur</translation>
    </message>
    <message>
        <source>Harmony</source>
        <translation>Harmonie</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Enveloppe</translation>
    </message>
    <message>
        <source>Standardise</source>
        <translation>Normaliser</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Sur mesure</translation>
    </message>
    <message>
        <source>Scale each descriptor by its spread in the pool, so that hertz do not drown out decibels</source>
        <translation>Mettre chaque descripteur à l’échelle de sa dispersion dans le réservoir, pour que les hertz n’écrasent pas les décibels</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Alike in</source>
        <translation>Selon</translation>
    </message>
    <message>
        <source>How much each side of a sound counts</source>
        <translation>Le poids de chaque aspect d’un son</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Ajusté</translation>
    </message>
</context>
<context>
    <name>smalti::MosaicLanes</name>
    <message>
        <source>Mosaic</source>
        <translation>Mosaïque</translation>
    </message>
    <message>
        <source>Click to play from here, or drag to loop</source>
        <translation>Cliquez pour lire à partir d’ici, ou faites glisser pour boucler</translation>
    </message>
    <message>
        <source>Click to hear the target, or drag to select a range of time</source>
        <translation>Cliquez pour écouter la cible, ou glissez pour sélectionner une plage de temps</translation>
    </message>
    <message>
        <source>Trim Tiles</source>
        <translation>Rogner les tesselles</translation>
    </message>
    <message>
        <source>Its &amp;Unit</source>
        <translation>So&amp;n unité</translation>
    </message>
</context>
<context>
    <name>smalti::MosaicPair</name>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Duplicate Piece</source>
        <translation>Dupliquer la pièce</translation>
    </message>
    <message>
        <source>This is now a copy. Change it, and press Compare to go to and fro.</source>
        <translation>Ceci est maintenant une copie. Modifiez-la, puis appuyez sur Comparer pour passer de l’une à l’autre.</translation>
    </message>
    <message>
        <source>Go over to &quot;%1&quot; at the same place</source>
        <translation>Passer à «&#xa0;%1&#xa0;» au même endroit</translation>
    </message>
    <message>
        <source>Make a copy to change, and then go to and fro between the two at the same place</source>
        <translation>Créer une copie à modifier, puis passer de l’une à l’autre au même endroit</translation>
    </message>
</context>
<context>
    <name>smalti::MosaicPanel</name>
    <message>
        <source>Mosaic</source>
        <translation>Mosaïque</translation>
    </message>
    <message>
        <source>&amp;Mosaic of a File…</source>
        <translation>&amp;Mosaïque d’un fichier…</translation>
    </message>
    <message>
        <source>Choose the Target</source>
        <translation>Choisir la cible</translation>
    </message>
    <message>
        <source>Mosaic of This &amp;Sound</source>
        <translation>Mosaïque de ce &amp;son</translation>
    </message>
    <message>
        <source>Render &amp;Variations…</source>
        <translation>Générer des v&amp;ariations…</translation>
    </message>
    <message>
        <source>Show Its Pat&amp;h on the Map</source>
        <translation>Afficher son tra&amp;jet sur la carte</translation>
    </message>
    <message>
        <source>Cut the target</source>
        <translation>Découper la cible</translation>
    </message>
    <message>
        <source>Choose units with the Search tab&apos;s stages</source>
        <translation>Choisir les unités avec les étapes de Recherche</translation>
    </message>
    <message>
        <source>Un&amp;lock All Tiles</source>
        <translation>Déverrouiller &amp;toutes les tesselles</translation>
    </message>
    <message>
        <source>Unlock All Tiles</source>
        <translation>Déverrouiller toutes les tesselles</translation>
    </message>
    <message>
        <source>Mosaic of a Piece</source>
        <translation>Mosaïque d’une pièce</translation>
    </message>
    <message>
        <source>This file is in the corpus, so it is rebuilt as itself. To leave its own units out, drag it from the Sounds list instead.</source>
        <translation>Ce fichier est dans le corpus, il est donc reconstruit à l’identique. Pour exclure ses propres unités, faites-le plutôt glisser depuis la liste Sons.</translation>
    </message>
    <message>
        <source>Make Mosaic</source>
        <translation>Créer une mosaïque</translation>
    </message>
    <message>
        <source>sequence</source>
        <translation>séquence</translation>
    </message>
    <message>
        <source>Tiles</source>
        <translation>Tesselles</translation>
    </message>
    <message>
        <source>Harmony of the Live &amp;Input</source>
        <translation>&amp;Harmonie de l’entrée en direct</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Direct</translation>
    </message>
    <message>
        <source>Open the microphone, and rebuild it as harmony while you play. Esc stops</source>
        <translation>Ouvrir le microphone, et le reconstruire en harmonie pendant que vous jouez. Échap arrête</translation>
    </message>
    <message>
        <source>Record Live Harmony</source>
        <translation>Enregistrer l’harmonie en direct</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enreg.</translation>
    </message>
    <message>
        <source>Keep what you hear as a new mosaic, whose tiles can be edited</source>
        <translation>Garder ce que vous entendez dans une nouvelle mosaïque, aux tesselles modifiables</translation>
    </message>
    <message>
        <source>Input level</source>
        <translation>Niveau d’entrée</translation>
    </message>
    <message>
        <source>Play or sing, and the map shows what answers. Record keeps it as tiles.</source>
        <translation>Jouez ou chantez&#xa0;: la carte montre ce qui répond. Enreg. le garde en tesselles.</translation>
    </message>
    <message>
        <source>Try %1</source>
        <translation>Essayer %1</translation>
    </message>
    <message>
        <source>The target sounds like one voice. This preset keeps its tune</source>
        <translation>La cible semble être une seule voix. Ce préréglage en garde l’air</translation>
    </message>
    <message>
        <source>The target sounds like chords. This preset keeps its notes</source>
        <translation>La cible semble faite d’accords. Ce préréglage en garde les notes</translation>
    </message>
    <message>
        <source>Everything is muted</source>
        <translation>Tout est muet</translation>
    </message>
    <message numerus="yes">
        <source>%Ln tile(s) locked</source>
        <translation>
            <numerusform>%Ln tesselle verrouillée</numerusform>
            <numerusform>%Ln tesselles verrouillées</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::NodeForm</name>
    <message>
        <source>Change Effect</source>
        <translation>Modifier l’effet</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
</context>
<context>
    <name>smalti::NoteTable</name>
    <message>
        <source>Learned notes</source>
        <translation>Notes apprises</translation>
    </message>
    <message>
        <source>Select some pitched units on the map, and press Learn.</source>
        <translation>Sélectionnez sur la carte des unités de hauteur définie, puis appuyez sur Apprendre.</translation>
    </message>
    <message>
        <source>Correct the Pitch</source>
        <translation>Corriger la hauteur</translation>
    </message>
    <message>
        <source>Leave This Note Out</source>
        <translation>Exclure cette note</translation>
    </message>
    <message>
        <source>Leave Note Out</source>
        <translation>Exclure la note</translation>
    </message>
    <message>
        <source>Double-click to correct it, with a name such as F#3 or a number of hertz</source>
        <translation>Double-cliquez pour la corriger, avec un nom comme F#3 ou un nombre de hertz</translation>
    </message>
    <message>
        <source>Correct Pitch</source>
        <translation>Corriger la hauteur</translation>
    </message>
</context>
<context>
    <name>smalti::NoticeBar</name>
    <message>
        <source>Details…</source>
        <translation>Détails…</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
</context>
<context>
    <name>smalti::Notices</name>
    <message numerus="yes">
        <source>%1: done, with %Ln note(s).</source>
        <translation>
            <numerusform>%1&#xa0;: terminé, avec %Ln remarque.</numerusform>
            <numerusform>%1&#xa0;: terminé, avec %Ln remarques.</numerusform>
        </translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>La mémoire est insuffisante.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
</context>
<context>
    <name>smalti::Outlet</name>
    <message>
        <source>That is a lot to write. When it is ready, drag it again or paste it.</source>
        <translation>Il y a beaucoup à écrire. Quand ce sera prêt, glissez à nouveau ou collez.</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message numerus="yes">
        <source>Copied %Ln file(s), to paste into your DAW or a folder.</source>
        <translation>
            <numerusform>%Ln fichier copié, à coller dans votre séquenceur ou un dossier.</numerusform>
            <numerusform>%Ln fichiers copiés, à coller dans votre séquenceur ou un dossier.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln file(s) into %1</source>
        <translation>
            <numerusform>%Ln fichier écrit dans %1</numerusform>
            <numerusform>%Ln fichiers écrits dans %1</numerusform>
        </translation>
    </message>
    <message>
        <source>The Folder for the Files</source>
        <translation>Le dossier des fichiers</translation>
    </message>
</context>
<context>
    <name>smalti::OutsideTarget</name>
    <message>
        <source>Analysing</source>
        <translation>Analyse</translation>
    </message>
</context>
<context>
    <name>smalti::PerformPanel</name>
    <message>
        <source>Hold</source>
        <translation>Tenir</translation>
    </message>
    <message>
        <source>The crosshair goes on playing after you let go. Esc stops it</source>
        <translation>Le viseur continue de jouer une fois relâché. Échap l’arrête</translation>
    </message>
    <message>
        <source>Loop Paths</source>
        <translation>Boucler trajets</translation>
    </message>
    <message>
        <source>Draw paths on the map with its Path tool (P)</source>
        <translation>Dessinez des trajets sur la carte avec l’outil Trajet (P)</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Micro</translation>
    </message>
    <message>
        <source>Your sound moves a crosshair. Use headphones</source>
        <translation>Votre son déplace un viseur. Utilisez un casque</translation>
    </message>
    <message>
        <source>&amp;Record a Performance</source>
        <translation>&amp;Enregistrer une performance</translation>
    </message>
    <message>
        <source>Clear Paths</source>
        <translation>Effacer trajets</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enreg.</translation>
    </message>
    <message>
        <source>Microphone level</source>
        <translation>Niveau du micro</translation>
    </message>
    <message>
        <source>whole</source>
        <translation>entière</translation>
    </message>
    <message>
        <source>/min</source>
        <translation>/min</translation>
    </message>
    <message>
        <source>● Recording, %1</source>
        <translation>● Enregistrement, %1</translation>
    </message>
    <message>
        <source>Perform</source>
        <translation>Jeu</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>Dispositif</translation>
    </message>
    <message>
        <source>Record what the map plays, as a piece and as a sound file</source>
        <translation>Enregistrer ce que joue la carte, comme pièce et comme fichier son</translation>
    </message>
    <message>
        <source>Draw Path</source>
        <translation>Dessiner un trajet</translation>
    </message>
    <message>
        <source>MIDI Bindings</source>
        <translation>Affectations MIDI</translation>
    </message>
    <message>
        <source>Controller Moves</source>
        <translation>Gestes du contrôleur</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>la carte</translation>
    </message>
    <message>
        <source>&amp;Keep the Map&apos;s Filter and Axes in the Set-up</source>
        <translation>&amp;Garder le filtre et les axes de la carte dans le dispositif</translation>
    </message>
    <message>
        <source>Change Pool</source>
        <translation>Changer de réservoir</translation>
    </message>
    <message>
        <source>&amp;Go Back to the Set-up&apos;s Filter and Axes</source>
        <translation>&amp;Revenir au filtre et aux axes du dispositif</translation>
    </message>
</context>
<context>
    <name>smalti::PiecesPanel</name>
    <message>
        <source>Whatever you make in the tabs below is kept here.</source>
        <translation>Tout ce que vous créez dans les onglets du bas est gardé ici.</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Pièces</translation>
    </message>
</context>
<context>
    <name>smalti::PluginForm</name>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message numerus="yes">
        <source>%Ln More Control(s)</source>
        <translation>
            <numerusform>%Ln autre réglage</numerusform>
            <numerusform>%Ln autres réglages</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::PluginMenu</name>
    <message>
        <source>By %1.</source>
        <translation>Par %1.</translation>
    </message>
    <message>
        <source>Version %1.</source>
        <translation>Version %1.</translation>
    </message>
    <message>
        <source>LV2 &amp;Plug-ins</source>
        <translation>&amp;Plug-ins LV2</translation>
    </message>
    <message>
        <source>&amp;Find by Name…</source>
        <translation>&amp;Chercher par nom…</translation>
    </message>
    <message>
        <source>Looking for plug-ins…</source>
        <translation>Recherche des plug-ins…</translation>
    </message>
    <message>
        <source>No effect plug-in was found</source>
        <translation>Aucun plug-in d’effet n’a été trouvé</translation>
    </message>
</context>
<context>
    <name>smalti::Recorder</name>
    <message>
        <source>Recorded %1 into %2</source>
        <translation>Enregistrement de %1 écrit dans %2</translation>
    </message>
    <message>
        <source>Add to Corpus</source>
        <translation>Ajouter au corpus</translation>
    </message>
    <message>
        <source>Record Performance</source>
        <translation>Enregistrer une performance</translation>
    </message>
    <message>
        <source>Storing the take</source>
        <translation>Rangement de la prise</translation>
    </message>
</context>
<context>
    <name>smalti::ReferenceList</name>
    <message>
        <source>Drop files, a folder or sounds here. The texture takes on their blend of timbres.</source>
        <translation>Déposez ici des fichiers, un dossier ou des sons. La texture prend leur mélange de timbres.</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>référence</translation>
    </message>
    <message>
        <source>weight</source>
        <translation>poids</translation>
    </message>
    <message>
        <source>at end</source>
        <translation>à la fin</translation>
    </message>
    <message>
        <source>References</source>
        <translation>Références</translation>
    </message>
    <message>
        <source>Remove Reference</source>
        <translation>Retirer la référence</translation>
    </message>
    <message>
        <source>&amp;Files…</source>
        <translation>&amp;Fichiers…</translation>
    </message>
    <message>
        <source>Choose the Reference</source>
        <translation>Choisir la référence</translation>
    </message>
    <message>
        <source>A F&amp;older…</source>
        <translation>Un &amp;dossier…</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln fichier</numerusform>
            <numerusform>%Ln fichiers</numerusform>
        </translation>
    </message>
    <message>
        <source>Add Reference</source>
        <translation>Ajouter une référence</translation>
    </message>
    <message>
        <source>Reference Weight</source>
        <translation>Poids de la référence</translation>
    </message>
</context>
<context>
    <name>smalti::RegionView</name>
    <message>
        <source>Outside sound&apos;s waveform</source>
        <translation>Forme d’onde du son extérieur</translation>
    </message>
    <message>
        <source>Drag the region along the sound to hear its matches. The wheel zooms</source>
        <translation>Faites glisser la région le long du son pour entendre ses voisins. La molette zoome</translation>
    </message>
    <message>
        <source>%1: click to match it</source>
        <translation>%1&#xa0;: cliquez pour comparer</translation>
    </message>
</context>
<context>
    <name>smalti::ResultActions</name>
    <message>
        <source>&amp;Export %1…</source>
        <translation>&amp;Exporter&#xa0;: %1…</translation>
    </message>
    <message>
        <source>Add %1 to &amp;Corpus</source>
        <translation>Ajouter au cor&amp;pus&#xa0;: %1</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Export terminé&#xa0;: %1</translation>
    </message>
    <message>
        <source>The new sound&apos;s file is %1</source>
        <translation>Le fichier du nouveau son est %1</translation>
    </message>
    <message>
        <source>Drag this into your DAW or a folder, as a WAV file. A click copies it</source>
        <translation>Faites glisser ceci dans votre séquenceur ou un dossier, comme fichier WAV. Un clic le copie</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Add its sound to the corpus, as a new file</source>
        <translation>Ajouter son rendu au corpus, comme nouveau fichier</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Écriture de %1</translation>
    </message>
</context>
<context>
    <name>smalti::Saver</name>
    <message>
        <source>Your changes have now been saved.</source>
        <translation>Vos modifications sont maintenant enregistrées.</translation>
    </message>
    <message>
        <source>The corpus was upgraded to the present format. A copy of it as it was is in %1</source>
        <translation>Le corpus a été converti au format actuel. Une copie de son état antérieur se trouve dans %1</translation>
    </message>
    <message>
        <source>Saving your latest changes</source>
        <translation>Enregistrement de vos dernières modifications</translation>
    </message>
    <message>
        <source>Your latest changes are not saved yet. %1 Smalti keeps trying, and Save a Copy can put them elsewhere.</source>
        <translation>Vos dernières modifications ne sont pas encore enregistrées. %1 Smalti continue d’essayer, et Enregistrer une copie peut les mettre ailleurs.</translation>
    </message>
</context>
<context>
    <name>smalti::SearchPanel</name>
    <message>
        <source>Stages</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Add a stage, or choose a preset.</source>
        <translation>Ajoutez une étape, ou choisissez un préréglage.</translation>
    </message>
    <message>
        <source>Search preset</source>
        <translation>Préréglage de recherche</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Sur mesure</translation>
    </message>
    <message>
        <source>Search for</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>the selected units, as a sequence</source>
        <translation>les unités choisies, en séquence</translation>
    </message>
    <message>
        <source>each result in turn, from the selected unit</source>
        <translation>chaque résultat tour à tour, depuis l’unité</translation>
    </message>
    <message>
        <source>the crosshair&apos;s point on the map</source>
        <translation>le point du viseur sur la carte</translation>
    </message>
    <message>
        <source>a sound file…</source>
        <translation>un fichier audio…</translation>
    </message>
    <message>
        <source>Search for a Sound</source>
        <translation>Chercher un son</translation>
    </message>
    <message>
        <source>Remove Stage</source>
        <translation>Retirer l’étape</translation>
    </message>
    <message>
        <source>Move Stage Up</source>
        <translation>Monter l’étape</translation>
    </message>
    <message>
        <source>Move Stage Down</source>
        <translation>Descendre l’étape</translation>
    </message>
    <message>
        <source>  Preset</source>
        <translation>  Préréglage</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Garder sous…</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Add Stage</source>
        <translation>Ajouter étape</translation>
    </message>
    <message>
        <source>%1 left</source>
        <translation>reste %1</translation>
    </message>
    <message>
        <source>The results are under Matches.</source>
        <translation>Les résultats sont dans Voisins.</translation>
    </message>
    <message>
        <source>Save Search</source>
        <translation>Enregistrer la recherche</translation>
    </message>
    <message>
        <source>The preset&apos;s name, which smalti-cli takes too:</source>
        <translation>Nom du préréglage, que smalti-cli accepte aussi&#xa0;:</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>Not saved yet: there is already a search called %1.</source>
        <translation>Pas encore enregistré&#xa0;: une recherche s’appelle déjà %1.</translation>
    </message>
    <message>
        <source>Replace It</source>
        <translation>La remplacer</translation>
    </message>
    <message>
        <source>the selection, or its mean</source>
        <translation>la sélection (moyenne)</translation>
    </message>
</context>
<context>
    <name>smalti::SearchSession</name>
    <message>
        <source>Change Search</source>
        <translation>Modifier la recherche</translation>
    </message>
    <message>
        <source>Drag the crosshair on the map.</source>
        <translation>Faites glisser le viseur sur la carte.</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Click a unit, or drop any sound here, to list the ones most like it.</source>
        <translation>Cliquez sur une unité, ou déposez un son ici, pour lister celles qui lui ressemblent le plus.</translation>
    </message>
    <message>
        <source>Change What Is Alike</source>
        <translation>Changer le critère de ressemblance</translation>
    </message>
</context>
<context>
    <name>smalti::SimilarityView</name>
    <message>
        <source>Similarity</source>
        <translation>Similarité</translation>
    </message>
    <message>
        <source>%1
against %2
distance %3</source>
        <translation>%1
face à %2
distance %3</translation>
    </message>
    <message>
        <source>The brighter, the more alike in timbre.</source>
        <translation>Plus c’est clair, plus les timbres se ressemblent.</translation>
    </message>
    <message>
        <source>The darker, the more alike in timbre.</source>
        <translation>Plus c’est sombre, plus les timbres se ressemblent.</translation>
    </message>
    <message>
        <source>Every unit against every other, in the order of the sounds. %1
Click to hear a pair, zoom with the wheel, and drag to pan. Pull this panel taller for a larger picture.</source>
        <translation>Chaque unité face à toutes les autres, dans l’ordre des sons. %1
Cliquez pour entendre une paire, zoomez à la molette et faites glisser pour vous déplacer. Agrandissez ce panneau pour une plus grande image.</translation>
    </message>
</context>
<context>
    <name>smalti::SoundActions</name>
    <message>
        <source>C&amp;ut Again…</source>
        <translation>&amp;Redécouper…</translation>
    </message>
    <message>
        <source>Add &amp;Variants…</source>
        <translation>Ajouter des &amp;variantes…</translation>
    </message>
    <message>
        <source>Take the Parent&apos;s &amp;Boundaries and Tags</source>
        <translation>Reprendre les frontières et étiquettes du &amp;parent</translation>
    </message>
    <message>
        <source>Inherit Boundaries</source>
        <translation>Hériter des frontières</translation>
    </message>
    <message>
        <source>&amp;Tag Heads, Bodies and Tails</source>
        <translation>Étiqueter &amp;têtes, corps et queues</translation>
    </message>
    <message>
        <source>Tag Heads, Bodies and Tails</source>
        <translation>Étiqueter têtes, corps et queues</translation>
    </message>
    <message>
        <source>&amp;Hide Selected Sounds</source>
        <translation>&amp;Masquer les sons sélectionnés</translation>
    </message>
    <message>
        <source>Hide Sounds</source>
        <translation>Masquer les sons</translation>
    </message>
    <message>
        <source>Show O&amp;nly Selected Sounds</source>
        <translation>N’afficher q&amp;ue les sons sélectionnés</translation>
    </message>
    <message>
        <source>Hide Other Sounds</source>
        <translation>Masquer les autres sons</translation>
    </message>
    <message>
        <source>&amp;Show All Sounds</source>
        <translation>&amp;Afficher tous les sons</translation>
    </message>
    <message>
        <source>Show All Sounds</source>
        <translation>Afficher tous les sons</translation>
    </message>
    <message>
        <source>Ren&amp;ame</source>
        <translation>Re&amp;nommer</translation>
    </message>
    <message>
        <source>&amp;Duplicate</source>
        <translation>&amp;Dupliquer</translation>
    </message>
    <message>
        <source>Duplicate Sounds</source>
        <translation>Dupliquer les sons</translation>
    </message>
    <message>
        <source>&amp;Remove Sounds from Corpus</source>
        <translation>Ret&amp;irer les sons du corpus</translation>
    </message>
    <message>
        <source>Remove Sounds</source>
        <translation>Retirer les sons</translation>
    </message>
    <message numerus="yes">
        <source>%1: %Ln sound(s). Ctrl+Z undoes it.</source>
        <translation>
            <numerusform>%1&#xa0;: %Ln son. Ctrl+Z pour annuler.</numerusform>
            <numerusform>%1&#xa0;: %Ln sons. Ctrl+Z pour annuler.</numerusform>
        </translation>
    </message>
    <message>
        <source>Each unit now has head, body or tail as its first tag. Ctrl+Z undoes it.</source>
        <translation>Chaque unité a maintenant head, body ou tail pour première étiquette. Ctrl+Z annule.</translation>
    </message>
    <message>
        <source>&amp;Channels Are</source>
        <translation>Les canau&amp;x sont</translation>
    </message>
    <message>
        <source>Set Channels</source>
        <translation>Définir les canaux</translation>
    </message>
</context>
<context>
    <name>smalti::SoundPicture</name>
    <message>
        <source>Reading the outline of this long sound, once…</source>
        <translation>Lecture du contour de ce long son, une seule fois…</translation>
    </message>
</context>
<context>
    <name>smalti::SoundTreeModel</name>
    <message>
        <source>The file is gone or has changed. Its units and tags are kept</source>
        <translation>Le fichier a disparu ou a changé. Ses unités et ses étiquettes sont conservées</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>modifié</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>absent</translation>
    </message>
    <message>
        <source>Rename Sound</source>
        <translation>Renommer le son</translation>
    </message>
    <message>
        <source>Hide Sound</source>
        <translation>Masquer le son</translation>
    </message>
    <message>
        <source>Show Sound</source>
        <translation>Afficher le son</translation>
    </message>
    <message>
        <source>Move Effects</source>
        <translation>Déplacer les effets</translation>
    </message>
    <message>
        <source>A copy of %1</source>
        <translation>Une copie de %1</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>À partir de %1</translation>
    </message>
    <message>
        <source>All sounds</source>
        <translation>Tous les sons</translation>
    </message>
    <message>
        <source>Files; without the filter, %L1</source>
        <translation>Fichiers&#xa0;; sans le filtre, %L1</translation>
    </message>
    <message>
        <source>A plug-in is gone or has changed. The units and tags are kept</source>
        <translation>Un plug-in a disparu ou a changé. Les unités et les étiquettes sont conservées</translation>
    </message>
    <message>
        <source>Units; without the filter, %L1</source>
        <translation>Unités&#xa0;; sans le filtre, %L1</translation>
    </message>
</context>
<context>
    <name>smalti::SoundsPanel</name>
    <message>
        <source>Sounds</source>
        <translation>Sons</translation>
    </message>
    <message>
        <source>&amp;Play Sound</source>
        <translation>&amp;Lire le son</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Cut new sounds</source>
        <translation>Découper les ajouts</translation>
    </message>
    <message>
        <source>How the next sounds that you add are cut into units</source>
        <translation>La façon dont les prochains sons ajoutés seront découpés en unités</translation>
    </message>
    <message>
        <source>Drop sound files or folders here.</source>
        <translation>Déposez ici des fichiers audio ou des dossiers.</translation>
    </message>
    <message>
        <source>Add &amp;What Is New in This Folder</source>
        <translation>Ajouter les nou&amp;veautés de ce dossier</translation>
    </message>
</context>
<context>
    <name>smalti::SpacePanel</name>
    <message>
        <source>%1 space</source>
        <translation>Espace de %1</translation>
    </message>
    <message>
        <source>%1 speakers</source>
        <translation>Haut-parleurs de %1</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Écoute</translation>
    </message>
    <message>
        <source>Place the sound round the listener, on speakers or headphones</source>
        <translation>Placer le son autour de l’auditeur, sur haut-parleurs ou au casque</translation>
    </message>
    <message>
        <source>Change Direction</source>
        <translation>Changer la direction</translation>
    </message>
    <message>
        <source>Directions</source>
        <translation>Directions</translation>
    </message>
</context>
<context>
    <name>smalti::SpeakerBox</name>
    <message>
        <source>Speakers</source>
        <translation>Écoute</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>D’un fichier…</translation>
    </message>
    <message>
        <source>A text file with a line for each speaker: its azimuth and its elevation, in degrees</source>
        <translation>Un fichier texte avec une ligne par haut-parleur&#xa0;: son azimut et son élévation, en degrés</translation>
    </message>
    <message>
        <source>Choose a Layout of Speakers</source>
        <translation>Choisir une disposition de haut-parleurs</translation>
    </message>
    <message>
        <source>Text files (*.txt *.csv);;All files (*)</source>
        <translation>Fichiers texte (*.txt *.csv);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>What you listen through. An export may be for any other</source>
        <translation>Ce sur quoi vous écoutez. Un export peut viser toute autre disposition</translation>
    </message>
    <message>
        <source>Spea&amp;kers:</source>
        <translation>&amp;Haut-parleurs&#xa0;:</translation>
    </message>
</context>
<context>
    <name>smalti::StageForm</name>
    <message>
        <source>Stage text</source>
        <translation>Texte de l’étape</translation>
    </message>
</context>
<context>
    <name>smalti::StatisticsPanel</name>
    <message>
        <source>mean</source>
        <translation>moyenne</translation>
    </message>
    <message>
        <source>variance</source>
        <translation>variance</translation>
    </message>
    <message>
        <source>deviation</source>
        <translation>écart type</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>units</source>
        <translation>unités</translation>
    </message>
    <message>
        <source>the selection</source>
        <translation>la sélection</translation>
    </message>
    <message numerus="yes">
        <source>%Ln selected unit(s)</source>
        <translation>
            <numerusform>%Ln unité sélectionnée</numerusform>
            <numerusform>%Ln unités sélectionnées</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unité</numerusform>
            <numerusform>%Ln unités</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::StatusBar</name>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Audio settings</source>
        <translation>Réglages audio</translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln son</numerusform>
            <numerusform>%Ln sons</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unité</numerusform>
            <numerusform>%Ln unités</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln unit(s)</source>
        <translation>
            <numerusform>%1 sur %Ln unité</numerusform>
            <numerusform>%1 sur %Ln unités</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 selected</source>
        <translation>sélection&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 %L2 of %L3</source>
        <translation>%1 %L2 sur %L3</translation>
    </message>
    <message>
        <source>Microphone open; Esc closes it</source>
        <translation>Micro ouvert&#xa0;; Échap le ferme</translation>
    </message>
    <message>
        <source>%L1 kHz, %2 frames</source>
        <translation>%L1 kHz, %2 éch.</translation>
    </message>
    <message>
        <source>No audio device</source>
        <translation>Pas de sortie audio</translation>
    </message>
    <message>
        <source>Looking for audio…</source>
        <translation>Recherche de l’audio…</translation>
    </message>
</context>
<context>
    <name>smalti::SuggestionSession</name>
    <message>
        <source>%1, %2%</source>
        <translation>%1, %2 %</translation>
    </message>
    <message>
        <source>Suggesting tags</source>
        <translation>Suggestion d’étiquettes</translation>
    </message>
    <message>
        <source>Select a unit that has a suggested tag first: a hollow dot, or a row under Suggestions.</source>
        <translation>Sélectionnez d’abord une unité qui a une étiquette suggérée : un point creux, ou une ligne de Suggestions.</translation>
    </message>
    <message numerus="yes">
        <source>Accept %Ln Suggestion(s)</source>
        <translation>
            <numerusform>Accepter %Ln suggestion</numerusform>
            <numerusform>Accepter %Ln suggestions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tagged %Ln unit(s) as suggested.</source>
        <translation>
            <numerusform>%Ln unité étiquetée comme suggéré.</numerusform>
            <numerusform>%Ln unités étiquetées comme suggéré.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reject %Ln Suggestion(s)</source>
        <translation>
            <numerusform>Refuser %Ln suggestion</numerusform>
            <numerusform>Refuser %Ln suggestions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rejected %Ln suggestion(s).</source>
        <translation>
            <numerusform>%Ln suggestion refusée.</numerusform>
            <numerusform>%Ln suggestions refusées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Forget Rejections</source>
        <translation>Oublier les refus</translation>
    </message>
    <message>
        <source>Wait until the next suggestion plays.</source>
        <translation>Attendez que la suggestion suivante soit jouée.</translation>
    </message>
</context>
<context>
    <name>smalti::SuggestionsPanel</name>
    <message>
        <source>Suggestions</source>
        <translation>Suggestions</translation>
    </message>
    <message>
        <source>Click to hear it. Y accepts the tag, and N rejects it</source>
        <translation>Cliquez pour l’entendre. Y accepte l’étiquette, et N la refuse</translation>
    </message>
    <message>
        <source>Accept All</source>
        <translation>Tout accepter</translation>
    </message>
    <message>
        <source>Give every unit in the list its suggested tag, as one step of undo</source>
        <translation>Donner à chaque unité de la liste son étiquette suggérée, en une seule étape annulable</translation>
    </message>
    <message>
        <source>Suggested tag</source>
        <translation>Étiquette suggérée</translation>
    </message>
    <message>
        <source>Least confidence</source>
        <translation>Confiance minimale</translation>
    </message>
    <message>
        <source>Most Certain First</source>
        <translation>Les plus sûres d’abord</translation>
    </message>
    <message>
        <source>Show on the Map</source>
        <translation>Montrer sur la carte</translation>
    </message>
    <message>
        <source>Forget Rejections</source>
        <translation>Oublier les refus</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>All tags</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>No suggestion is that certain. Tag a few more units, or lower the percentage.</source>
        <translation>Aucune suggestion n’est aussi sûre. Étiquetez quelques unités de plus, ou baissez le pourcentage.</translation>
    </message>
    <message>
        <source>Tag a few units, and Smalti suggests tags for those that have none. One tag is enough.</source>
        <translation>Étiquetez quelques unités, et Smalti suggère des étiquettes pour celles qui n’en ont pas. Une seule étiquette suffit.</translation>
    </message>
    <message>
        <source>Accept All %L1</source>
        <translation>Accepter (%L1)</translation>
    </message>
    <message>
        <source>Only suggestions that are at least this certain are listed, and shown on the map. The figure ranks them and promises nothing, so listen to the least certain before you accept all</source>
        <translation>Seules les suggestions au moins aussi sûres sont listées et montrées sur la carte. Ce chiffre les classe sans rien garantir : écoutez les moins sûres avant de tout accepter</translation>
    </message>
    <message>
        <source>There is nothing to suggest for the units now on the map. Clear the filter to see the others.</source>
        <translation>Il n’y a rien à suggérer pour les unités de la carte. Effacez le filtre pour voir les autres.</translation>
    </message>
</context>
<context>
    <name>smalti::TabStrip</name>
    <message>
        <source>Bottom Panels</source>
        <translation>Panneaux du bas</translation>
    </message>
</context>
<context>
    <name>smalti::TagField</name>
    <message>
        <source>Tag name</source>
        <translation>Nom de l’étiquette</translation>
    </message>
    <message>
        <source>Type a tag&apos;s name, old or new, and press Return (Ctrl+L)</source>
        <translation>Tapez le nom d’une étiquette, ancienne ou nouvelle, puis Entrée (Ctrl+L)</translation>
    </message>
    <message numerus="yes">
        <source>Tag the %Ln unit(s) shown…</source>
        <translation>
            <numerusform>Étiqueter %Ln unité montrée…</numerusform>
            <numerusform>Étiqueter les %Ln unités montrées…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tag %Ln unit(s)…</source>
        <translation>
            <numerusform>Étiqueter %Ln unité…</numerusform>
            <numerusform>Étiqueter %Ln unités…</numerusform>
        </translation>
    </message>
    <message>
        <source>Name a new tag…</source>
        <translation>Nommer une étiquette…</translation>
    </message>
    <message>
        <source>The selected sounds are hidden, so they cannot be tagged.</source>
        <translation>Les sons sélectionnés sont masqués, et ne peuvent donc pas être étiquetés.</translation>
    </message>
</context>
<context>
    <name>smalti::TagMenu</name>
    <message>
        <source>&amp;Tag</source>
        <translation>É&amp;tiqueter</translation>
    </message>
    <message>
        <source>By &amp;Name…</source>
        <translation>Par &amp;nom…</translation>
    </message>
    <message>
        <source>By &amp;Folder</source>
        <translation>Par &amp;dossier</translation>
    </message>
    <message>
        <source>&amp;Take All Tags Away</source>
        <translation>&amp;Retirer toutes les étiquettes</translation>
    </message>
    <message>
        <source>&amp;Accept the Suggested Tag</source>
        <translation>&amp;Accepter l’étiquette suggérée</translation>
    </message>
    <message>
        <source>&amp;Reject the Suggested Tag</source>
        <translation>&amp;Refuser l’étiquette suggérée</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>&amp;Suggest Tags for the Rest</source>
        <translation>&amp;Suggérer des étiquettes pour le reste</translation>
    </message>
</context>
<context>
    <name>smalti::TagsPanel</name>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Select Its Units</source>
        <translation>Sélectionner ses unités</translation>
    </message>
    <message>
        <source>Show Only This Tag</source>
        <translation>N’afficher que cette étiquette</translation>
    </message>
    <message>
        <source>Filter This Tag Out</source>
        <translation>Exclure cette étiquette</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Colour…</source>
        <translation>Couleur…</translation>
    </message>
    <message>
        <source>Delete Tag</source>
        <translation>Supprimer l’étiquette</translation>
    </message>
    <message>
        <source>New Tag</source>
        <translation>Nouvelle étiquette</translation>
    </message>
    <message>
        <source>Rename Tag</source>
        <translation>Renommer l’étiquette</translation>
    </message>
    <message>
        <source>Colour Tag</source>
        <translation>Colorer l’étiquette</translation>
    </message>
    <message>
        <source>Select units, then type a name below, or press 1 to 9. * gives a star.</source>
        <translation>Sélectionnez des unités, puis tapez un nom ci-dessous, ou appuyez sur 1 à 9. * donne une étoile.</translation>
    </message>
    <message>
        <source>Give to the Selection, or Take Away</source>
        <translation>Donner à la sélection, ou retirer</translation>
    </message>
    <message>
        <source>Tick it to give it to the selection</source>
        <translation>Cochez pour la donner à la sélection</translation>
    </message>
    <message>
        <source>Double-click to name it, and right-click for more</source>
        <translation>Double-cliquez pour la nommer&#xa0;; clic droit pour le reste</translation>
    </message>
    <message>
        <source>Suggest More Like These</source>
        <translation>Suggérer des unités semblables</translation>
    </message>
    <message>
        <source>Suggest Tags for the Rest</source>
        <translation>Suggérer des étiquettes pour le reste</translation>
    </message>
</context>
<context>
    <name>smalti::TakeRecorder</name>
    <message>
        <source>The take goes on, but only in memory. %1</source>
        <translation>La prise continue, mais seulement en mémoire. %1</translation>
    </message>
    <message>
        <source>Nothing was played on the map, so nothing was recorded.</source>
        <translation>Rien n’a été joué sur la carte, rien n’a donc été enregistré.</translation>
    </message>
    <message>
        <source>A take that is only in memory</source>
        <translation>Une prise qui n’est qu’en mémoire</translation>
    </message>
    <message>
        <source>The take is not in the corpus yet. It is safe in %1</source>
        <translation>La prise n’est pas encore dans le corpus. Elle est à l’abri dans %1</translation>
    </message>
    <message>
        <source>The take could not be stored, and is only in memory.</source>
        <translation>La prise n’a pas pu être rangée, et n’est qu’en mémoire.</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Its sound can be written to another disk.</source>
        <translation>Son rendu peut être écrit sur un autre disque.</translation>
    </message>
    <message>
        <source>Save Elsewhere…</source>
        <translation>Enregistrer ailleurs…</translation>
    </message>
    <message>
        <source>Recover Performance</source>
        <translation>Récupérer une performance</translation>
    </message>
    <message>
        <source>Record Performance</source>
        <translation>Enregistrer une performance</translation>
    </message>
    <message>
        <source>Show It</source>
        <translation>L’afficher</translation>
    </message>
    <message>
        <source>An interrupted take was recovered as the piece &quot;%1&quot;.</source>
        <translation>Une prise interrompue a été récupérée dans la pièce «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Recorded as the piece &quot;%1&quot;.</source>
        <translation>Enregistré dans la pièce «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Its sound is in %1</source>
        <translation>Son rendu est dans %1</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Export terminé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Écriture de %1</translation>
    </message>
</context>
<context>
    <name>smalti::TargetRecorder</name>
    <message>
        <source>recording</source>
        <translation>enregistrement</translation>
    </message>
</context>
<context>
    <name>smalti::TexturePanel</name>
    <message>
        <source>Texture</source>
        <translation>Texture</translation>
    </message>
    <message>
        <source>Te&amp;xture Like a File…</source>
        <translation>Te&amp;xture d’après un fichier…</translation>
    </message>
    <message>
        <source>Choose the Reference</source>
        <translation>Choisir la référence</translation>
    </message>
    <message>
        <source>Texture Like These &amp;Units</source>
        <translation>Texture d’après ces &amp;unités</translation>
    </message>
    <message>
        <source>Copy as Mosaic</source>
        <translation>Copier en mosaïque</translation>
    </message>
    <message>
        <source>Make a copy whose grains can be edited in the Mosaic tab</source>
        <translation>Faire une copie dont les grains se modifient dans l’onglet Mosaïque</translation>
    </message>
    <message>
        <source>The texture&apos;s sound</source>
        <translation>Le son de la texture</translation>
    </message>
    <message>
        <source>Drop sounds here, and get their blend of timbres from your own units.</source>
        <translation>Déposez des sons ici, et obtenez leur mélange de timbres avec vos propres unités.</translation>
    </message>
</context>
<context>
    <name>smalti::TexturePlots</name>
    <message>
        <source>Reference against texture</source>
        <translation>Référence et texture comparées</translation>
    </message>
    <message>
        <source>Divergence at each step</source>
        <translation>Divergence à chaque pas</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Caractéristique</translation>
    </message>
    <message>
        <source>Divergence</source>
        <translation>Divergence</translation>
    </message>
    <message>
        <source>grains chosen</source>
        <translation>grains choisis</translation>
    </message>
    <message>
        <source>divergence (KL)</source>
        <translation>divergence (KL)</translation>
    </message>
    <message>
        <source>share (%)</source>
        <translation>part (%)</translation>
    </message>
    <message>
        <source>Divergence, lower is closer: %1 at first, %2 for the grains, %3 as heard</source>
        <translation>Divergence (basse = proche)&#xa0;: %1 au départ, %2 pour les grains, %3 à l’écoute</translation>
    </message>
    <message>
        <source>the grains</source>
        <translation>les grains</translation>
    </message>
    <message>
        <source>as heard</source>
        <translation>à l’écoute</translation>
    </message>
    <message>
        <source>reference (P)</source>
        <translation>référence (P)</translation>
    </message>
    <message>
        <source>the grains (Q)</source>
        <translation>les grains (Q)</translation>
    </message>
</context>
<context>
    <name>smalti::TileActions</name>
    <message>
        <source>Mute Layer</source>
        <translation>Rendre la couche muette</translation>
    </message>
    <message>
        <source>Solo Layer</source>
        <translation>Mettre la couche en solo</translation>
    </message>
    <message>
        <source>Loop</source>
        <translation>Boucle</translation>
    </message>
    <message>
        <source>Play the selection, or else the whole piece, round and round. A drag in the ruler loops too</source>
        <translation>Jouer en boucle la sélection, ou sinon toute la pièce. Glisser dans la règle crée aussi une boucle</translation>
    </message>
    <message>
        <source>Snap</source>
        <translation>Aimant</translation>
    </message>
    <message>
        <source>Moves, trims, ranges and loops keep to the grid of beats</source>
        <translation>Déplacements, rognages, plages et boucles suivent la grille des temps</translation>
    </message>
    <message>
        <source>Select &amp;All Tiles</source>
        <translation>Sélectionner &amp;toutes les tesselles</translation>
    </message>
    <message>
        <source>&amp;Copy Tiles</source>
        <translation>&amp;Copier les tesselles</translation>
    </message>
    <message>
        <source>&amp;Paste Tiles</source>
        <translation>C&amp;oller les tesselles</translation>
    </message>
    <message>
        <source>&amp;Duplicate Tiles</source>
        <translation>&amp;Dupliquer les tesselles</translation>
    </message>
    <message>
        <source>&amp;Split Tiles</source>
        <translation>&amp;Scinder les tesselles</translation>
    </message>
    <message>
        <source>D&amp;elete Tiles</source>
        <translation>S&amp;upprimer les tesselles</translation>
    </message>
    <message>
        <source>Delete Tiles</source>
        <translation>Supprimer les tesselles</translation>
    </message>
    <message>
        <source>Mo&amp;ve Tiles</source>
        <translation>Dé&amp;placer les tesselles</translation>
    </message>
    <message>
        <source>&amp;Earlier</source>
        <translation>Plus &amp;tôt</translation>
    </message>
    <message>
        <source>&amp;Later</source>
        <translation>Plus ta&amp;rd</translation>
    </message>
    <message>
        <source>To the Layer &amp;Above</source>
        <translation>Vers la couche du &amp;dessus</translation>
    </message>
    <message>
        <source>To the Layer &amp;Below</source>
        <translation>Vers la couche du dess&amp;ous</translation>
    </message>
    <message>
        <source>&amp;Quantise</source>
        <translation>&amp;Quantifier</translation>
    </message>
    <message>
        <source>Move the selected tiles, or else all of them, towards the grid</source>
        <translation>Rapprocher de la grille les tesselles sélectionnées, ou sinon toutes</translation>
    </message>
    <message>
        <source>&amp;Transpose Tiles</source>
        <translation>Tr&amp;ansposer les tesselles</translation>
    </message>
    <message>
        <source>Transpose Tiles</source>
        <translation>Transposer les tesselles</translation>
    </message>
    <message>
        <source>A Semitone &amp;Up</source>
        <translation>Un demi-ton plus &amp;haut</translation>
    </message>
    <message>
        <source>A Semitone &amp;Down</source>
        <translation>Un demi-ton plus &amp;bas</translation>
    </message>
    <message>
        <source>An &amp;Octave Up</source>
        <translation>Une &amp;octave plus haut</translation>
    </message>
    <message>
        <source>An O&amp;ctave Down</source>
        <translation>Une o&amp;ctave plus bas</translation>
    </message>
    <message>
        <source>&amp;Reverse Tiles</source>
        <translation>&amp;Inverser les tesselles</translation>
    </message>
    <message>
        <source>Fade &amp;In</source>
        <translation>Fondu d’&amp;entrée</translation>
    </message>
    <message>
        <source>Fade &amp;Out</source>
        <translation>&amp;Fondu de sortie</translation>
    </message>
    <message>
        <source>Roll Tiles A&amp;gain</source>
        <translation>&amp;Relancer les tesselles</translation>
    </message>
    <message>
        <source>Loc&amp;k Tile</source>
        <translation>&amp;Verrouiller la tesselle</translation>
    </message>
    <message>
        <source>A locked tile stays when the mosaic is made again. Editing a tile locks it</source>
        <translation>Une tesselle verrouillée reste quand la mosaïque est refaite. Modifier une tesselle la verrouille</translation>
    </message>
    <message>
        <source>&amp;Mute Tile</source>
        <translation>Rendre la tesselle &amp;muette</translation>
    </message>
    <message>
        <source>Mute Tile</source>
        <translation>Rendre la tesselle muette</translation>
    </message>
    <message>
        <source>Mute Its &amp;Layer</source>
        <translation>Rendre sa couc&amp;he muette</translation>
    </message>
    <message>
        <source>Solo Its La&amp;yer</source>
        <translation>Mettre sa couche en so&amp;lo</translation>
    </message>
    <message>
        <source>Split Tiles</source>
        <translation>Scinder les tesselles</translation>
    </message>
    <message>
        <source>Reverse Tiles</source>
        <translation>Inverser les tesselles</translation>
    </message>
    <message>
        <source>Fade In</source>
        <translation>Fondu d’entrée</translation>
    </message>
    <message>
        <source>Fade Out</source>
        <translation>Fondu de sortie</translation>
    </message>
    <message>
        <source>Quantise</source>
        <translation>Quantifier</translation>
    </message>
    <message>
        <source>Select &amp;No Tiles</source>
        <translation>&amp;Ne sélectionner aucune tesselle</translation>
    </message>
</context>
<context>
    <name>smalti::TileDirections</name>
    <message numerus="yes">
        <source>%Ln tile(s)</source>
        <translation>
            <numerusform>%Ln tesselle</numerusform>
            <numerusform>%Ln tesselles</numerusform>
        </translation>
    </message>
    <message>
        <source>Turns all tiles</source>
        <translation>Tourne le tout</translation>
    </message>
</context>
<context>
    <name>smalti::TileEditor</name>
    <message numerus="yes">
        <source>Copy %Ln Tile(s)</source>
        <translation>
            <numerusform>Copier %Ln tesselle</numerusform>
            <numerusform>Copier %Ln tesselles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln Tile(s)</source>
        <translation>
            <numerusform>Déplacer %Ln tesselle</numerusform>
            <numerusform>Déplacer %Ln tesselles</numerusform>
        </translation>
    </message>
    <message>
        <source>Paste Tiles</source>
        <translation>Coller les tesselles</translation>
    </message>
    <message>
        <source>Roll Tiles Again</source>
        <translation>Relancer les tesselles</translation>
    </message>
    <message>
        <source>Lock Tiles</source>
        <translation>Verrouiller les tesselles</translation>
    </message>
    <message>
        <source>Unlock Tiles</source>
        <translation>Déverrouiller les tesselles</translation>
    </message>
</context>
<context>
    <name>smalti::TilePanel</name>
    <message>
        <source>Alternatives</source>
        <translation>Alternatives</translation>
    </message>
    <message>
        <source>Click to hear it in the tile&apos;s place, double-click to swap it in</source>
        <translation>Cliquez pour l’entendre à la place de la tesselle, double-cliquez pour l’y mettre</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Échanger</translation>
    </message>
    <message>
        <source>Put the chosen alternative in the tile&apos;s place</source>
        <translation>Mettre l’alternative choisie à la place de la tesselle</translation>
    </message>
    <message>
        <source>Change Tile&apos;s Gain</source>
        <translation>Modifier le gain de la tesselle</translation>
    </message>
    <message>
        <source>Ctrl+drag a unit from the map onto the tile to swap it in.</source>
        <translation>Ctrl+glissez une unité de la carte sur la tesselle pour la remplacer.</translation>
    </message>
    <message>
        <source>Fades</source>
        <translation>Fondus</translation>
    </message>
    <message numerus="yes">
        <source>%Ln tile(s) selected. Right-click them, or open Tiles, for what can be done.</source>
        <translation>
            <numerusform>%Ln tesselle sélectionnée. Un clic droit, ou le bouton Tesselles, montre ce que l’on peut faire.</numerusform>
            <numerusform>%Ln tesselles sélectionnées. Un clic droit, ou le bouton Tesselles, montre ce que l’on peut faire.</numerusform>
        </translation>
    </message>
    <message>
        <source>Click a tile for its alternatives. Shift+drag selects many, and a drag along the target selects a range of time.</source>
        <translation>Cliquez sur une tesselle pour voir ses alternatives. Maj+glisser en sélectionne plusieurs, et glisser le long de la cible sélectionne une plage de temps.</translation>
    </message>
    <message>
        <source>Change Tile&apos;s Fade</source>
        <translation>Modifier le fondu de la tesselle</translation>
    </message>
</context>
<context>
    <name>smalti::ToolControls</name>
    <message>
        <source>%1 preset</source>
        <translation>Préréglage (%1)</translation>
    </message>
    <message>
        <source>custom</source>
        <translation>perso.</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>%1 Settings</source>
        <translation>Réglages (%1)</translation>
    </message>
</context>
<context>
    <name>smalti::ToolPanel</name>
    <message>
        <source>%1 pieces</source>
        <translation>Pièces (%1)</translation>
    </message>
    <message>
        <source>%1 pool</source>
        <translation>Réservoir (%1)</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>%1 remark</source>
        <translation>Remarque (%1)</translation>
    </message>
    <message>
        <source>Play what the piece is made after. While the result plays, this goes over at the same place</source>
        <translation>Jouer le modèle de la pièce. Si le résultat joue, la lecture bascule au même endroit</translation>
    </message>
    <message>
        <source>Play the piece. While its source plays, this goes over at the same place</source>
        <translation>Jouer la pièce. Si sa source joue, la lecture bascule au même endroit</translation>
    </message>
    <message>
        <source>Make it again from its pool, with another roll of any dice (Ctrl+R)</source>
        <translation>La refaire à partir de son réservoir, avec un autre tirage (Ctrl+R)</translation>
    </message>
    <message>
        <source>the map</source>
        <translation>la carte</translation>
    </message>
    <message>
        <source>No piece yet</source>
        <translation>Aucune pièce</translation>
    </message>
    <message>
        <source>Start or open a piece</source>
        <translation>Commencer ou ouvrir une pièce</translation>
    </message>
    <message>
        <source>Pool: %1</source>
        <translation>Réservoir&#xa0;: %1</translation>
    </message>
    <message>
        <source>No pool</source>
        <translation>Sans réservoir</translation>
    </message>
    <message>
        <source>The units that the piece draws on. Browsing does not change them.</source>
        <translation>Les unités dans lesquelles la pièce puise. Parcourir le corpus ne les change pas.</translation>
    </message>
    <message>
        <source>No piece has a sound yet</source>
        <translation>Aucune pièce n’a encore de son</translation>
    </message>
    <message>
        <source>New, &amp;Empty</source>
        <translation>Nouvelle pièce &amp;vide</translation>
    </message>
    <message>
        <source>%1 warning</source>
        <translation>Avertissement de %1</translation>
    </message>
</context>
<context>
    <name>smalti::ToolSession</name>
    <message>
        <source>New Piece</source>
        <translation>Nouvelle pièce</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>The result could not be stored. Press Again to try once more.</source>
        <translation>Le résultat n’a pas pu être rangé. Appuyez sur Relancer pour réessayer.</translation>
    </message>
    <message>
        <source>Making %1</source>
        <translation>Création de %1</translation>
    </message>
    <message>
        <source>Rendering %1</source>
        <translation>Rendu de %1</translation>
    </message>
    <message>
        <source>Cancelled. Press Again to go on.</source>
        <translation>Annulé. Appuyez sur Relancer pour reprendre.</translation>
    </message>
    <message>
        <source>It is as it was before. %1</source>
        <translation>Elle reste comme avant. %1</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Chargement</translation>
    </message>
</context>
<context>
    <name>smalti::TopView</name>
    <message>
        <source>Top view</source>
        <translation>Vue de dessus</translation>
    </message>
    <message>
        <source>The room from above. Drag to set the direction: the middle is overhead. With the direction from a path, a drag draws it</source>
        <translation>La salle vue d’en haut. Faites glisser pour régler la direction&#xa0;: le centre est le zénith. Si la direction vient d’un trajet, le geste le trace</translation>
    </message>
</context>
<context>
    <name>smalti::UnitTableModel</name>
    <message>
        <source>sound</source>
        <translation>son</translation>
    </message>
    <message>
        <source>groups</source>
        <translation>groupes</translation>
    </message>
    <message>
        <source>folder</source>
        <translation>dossier</translation>
    </message>
    <message>
        <source>tags</source>
        <translation>étiquettes</translation>
    </message>
</context>
<context>
    <name>smalti::UnitTablePanel</name>
    <message>
        <source>Units</source>
        <translation>Unités</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Colonnes</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Index</source>
        <translation>Index</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Puissance</translation>
    </message>
    <message>
        <source>MFCC</source>
        <translation>MFCC</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter CSV…</translation>
    </message>
    <message>
        <source>Write these units, in this order, with every column</source>
        <translation>Écrire ces unités, dans cet ordre, avec toutes les colonnes</translation>
    </message>
</context>
<context>
    <name>smalti::VariantsDialog</name>
    <message>
        <source>&amp;Cut each variant afresh, instead of inheriting boundaries and tags</source>
        <translation>&amp;Redécouper chaque variante, au lieu d’hériter des frontières et étiquettes</translation>
    </message>
    <message numerus="yes">
        <source>Add Variants of %Ln Sound(s)</source>
        <translation>
            <numerusform>Ajouter des variantes de %Ln son</numerusform>
            <numerusform>Ajouter des variantes de %Ln sons</numerusform>
        </translation>
    </message>
    <message>
        <source>In the way that new sounds are cut</source>
        <translation>De la même façon que les nouveaux sons</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>&amp;Ajouter</translation>
    </message>
    <message>
        <source>Transpositions, in semitones</source>
        <translation>Transpositions, en demi-tons</translation>
    </message>
    <message>
        <source>Effects, each applied to the sound and to every transposition of it</source>
        <translation>Effets, appliqués chacun au son et à toutes ses transpositions</translation>
    </message>
    <message>
        <source>others, such as 3 -0.5</source>
        <translation>autres, par ex. 3 -0,5</translation>
    </message>
    <message>
        <source>Other transpositions</source>
        <translation>Autres transpositions</translation>
    </message>
    <message>
        <source>&amp;Listen</source>
        <translation>É&amp;couter</translation>
    </message>
    <message>
        <source>a transposition</source>
        <translation>une transposition</translation>
    </message>
    <message>
        <source>Tick a transposition or an effect.</source>
        <translation>Cochez une transposition ou un effet.</translation>
    </message>
    <message numerus="yes">
        <source>Up to %Ln new sound(s); none is made twice</source>
        <translation>
            <numerusform>Jusqu’à %Ln nouveau son&#xa0;; aucun n’est créé deux fois</numerusform>
            <numerusform>Jusqu’à %Ln nouveaux sons&#xa0;; aucun n’est créé deux fois</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Find an effect</source>
        <translation>Chercher un effet</translation>
    </message>
    <message>
        <source>%1 is left out: %2.</source>
        <translation>%1 est écarté&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>smalti::VocoderPanel</name>
    <message>
        <source>Vocoder</source>
        <translation>Vocodeur</translation>
    </message>
    <message>
        <source>Input level</source>
        <translation>Niveau d’entrée</translation>
    </message>
    <message>
        <source>V&amp;ocode a File…</source>
        <translation>&amp;Vocoder un fichier…</translation>
    </message>
    <message>
        <source>Choose the Vocoder&apos;s Input</source>
        <translation>Choisir l’entrée du vocodeur</translation>
    </message>
    <message>
        <source>Vo&amp;code This Sound</source>
        <translation>Vocoder &amp;ce son</translation>
    </message>
    <message>
        <source>Vocode the &amp;Live Input</source>
        <translation>Vocoder l’en&amp;trée en direct</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Direct</translation>
    </message>
    <message>
        <source>Open the microphone and vocode it. Esc stops</source>
        <translation>Ouvrir le micro et le vocoder. Échap arrête</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enreg.</translation>
    </message>
    <message>
        <source>Record what you hear into a file beside the corpus</source>
        <translation>Enregistrer ce que vous entendez dans un fichier à côté du corpus</translation>
    </message>
    <message>
        <source>Vocode</source>
        <translation>Vocoder</translation>
    </message>
    <message>
        <source>vocoded</source>
        <translation>vocodé</translation>
    </message>
    <message>
        <source>Vocoding</source>
        <translation>Vocodage</translation>
    </message>
    <message>
        <source>Vocode Another Live Input</source>
        <translation>Vocoder une autre entrée en direct</translation>
    </message>
    <message>
        <source>Vocode a Piece</source>
        <translation>Vocoder une pièce</translation>
    </message>
    <message>
        <source>The Default Input</source>
        <translation>L’entrée par défaut</translation>
    </message>
</context>
<context>
    <name>smalti::VocoderView</name>
    <message>
        <source>Vocoder input, output and sources</source>
        <translation>Entrée, sortie et sources du vocodeur</translation>
    </message>
    <message>
        <source>Drop a sound here, or press Live to use a microphone.
The vocoder rebuilds it band by band from the units on the map.</source>
        <translation>Déposez un son ici, ou appuyez sur Direct pour utiliser un micro.
Le vocodeur le reconstruit bande par bande avec les unités de la carte.</translation>
    </message>
    <message>
        <source>input</source>
        <translation>entrée</translation>
    </message>
    <message>
        <source>output</source>
        <translation>sortie</translation>
    </message>
    <message>
        <source>each band&apos;s source, coloured as on the map</source>
        <translation>source de chaque bande, aux couleurs de la carte</translation>
    </message>
</context>
<context>
    <name>smalti::WaveComparison</name>
    <message>
        <source>Original and resynthesised waves</source>
        <translation>Ondes originale et resynthétisée</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>Likeness</source>
        <translation>Ressemblance</translation>
    </message>
    <message>
        <source>Pearson&apos;s coefficient %1 (1 is the same wave). Euclidean distance %2 at the best shift, and %3 over all shifts</source>
        <translation>Coefficient de Pearson %1 (1 = même onde). Distance euclidienne %2 au meilleur décalage, et %3 sur tous les décalages</translation>
    </message>
    <message>
        <source>recorded %1</source>
        <translation>original %1</translation>
    </message>
    <message>
        <source>recorded %1, transposed</source>
        <translation>original %1, transposé</translation>
    </message>
    <message>
        <source>made %1</source>
        <translation>synthèse %1</translation>
    </message>
</context>
<context>
    <name>smalti::WaveformPanel</name>
    <message>
        <source>Play Sound</source>
        <translation>Lire le son</translation>
    </message>
    <message>
        <source>Play the whole sound. Click in the ruler to play from there</source>
        <translation>Lire le son entier. Cliquez dans la règle pour lire à partir de ce point</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Spectrogramme</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>Tout voir</translation>
    </message>
    <message>
        <source>Show the whole sound. The wheel zooms, and Shift with the wheel scrolls</source>
        <translation>Afficher le son entier. La molette zoome, et Maj+molette fait défiler</translation>
    </message>
    <message>
        <source>&amp;Split Here</source>
        <translation>S&amp;cinder ici</translation>
    </message>
    <message>
        <source>Drag a unit up or down to take it out as a file.
Drag a boundary to move it. Double-click to split.</source>
        <translation>Glissez une unité vers le haut ou le bas pour l’emporter comme fichier.
Glissez une frontière pour la déplacer. Double-cliquez pour scinder.</translation>
    </message>
    <message>
        <source>%1, cut %2</source>
        <translation>%1, découpé %2</translation>
    </message>
</context>
<context>
    <name>smalti::WaveformView</name>
    <message>
        <source>Waveform</source>
        <translation>Forme d’onde</translation>
    </message>
    <message>
        <source>Split Unit</source>
        <translation>Scinder l’unité</translation>
    </message>
    <message>
        <source>Click a unit on the map, or a sound in the list, to see its waveform.</source>
        <translation>Cliquez sur une unité de la carte, ou sur un son de la liste, pour voir sa forme d’onde.</translation>
    </message>
</context>
<context>
    <name>smalti::WelcomePage</name>
    <message>
        <source>Drop a folder of sounds here</source>
        <translation>Déposez ici un dossier de sons</translation>
    </message>
    <message>
        <source>Smalti cuts them into units and lays those out on a map, for you to play, tag and build mosaics from.
Your sound files are only read, never changed.</source>
        <translation>Smalti les découpe en unités et les dispose sur une carte, pour les jouer, les étiqueter et en faire des mosaïques.
Vos fichiers audio sont seulement lus, jamais modifiés.</translation>
    </message>
    <message>
        <source>Try the &amp;Demo</source>
        <translation>Essayer la dé&amp;mo</translation>
    </message>
    <message>
        <source>Choose a F&amp;older…</source>
        <translation>Choisir un d&amp;ossier…</translation>
    </message>
    <message>
        <source>O&amp;pen a Corpus…</source>
        <translation>Ouvrir un cor&amp;pus…</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Récents</translation>
    </message>
</context>
</TS>
