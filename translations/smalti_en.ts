<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>PluginWatch</name>
    <message numerus="yes">
        <source>%n plug-in(s) cannot be found or used. No units or tags are lost.</source>
        <translation>
            <numerusform>%n plug-in cannot be found or used. No units or tags are lost.</numerusform>
            <numerusform>%n plug-ins cannot be found or used. No units or tags are lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n plug-in(s) that pieces use have been updated.</source>
        <translation>
            <numerusform>%n plug-in that pieces use has been updated.</numerusform>
            <numerusform>%n plug-ins that pieces use have been updated.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n plug-in(s) have been updated, and their sounds are missing until they are made again.</source>
        <translation>
            <numerusform>%n plug-in has been updated, and its sounds are missing until they are made again.</numerusform>
            <numerusform>%n plug-ins have been updated, and their sounds are missing until they are made again.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>PoolMenu</name>
    <message numerus="yes">
        <source>The %Ln Unit(s) Now on the &amp;Map</source>
        <translation>
            <numerusform>The %Ln Unit Now on the &amp;Map</numerusform>
            <numerusform>The %Ln Units Now on the &amp;Map</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>SamplerExport</name>
    <message numerus="yes">
        <source>Export %Ln Unit(s) as a Sampler Instrument</source>
        <translation>
            <numerusform>Export %Ln Unit as a Sampler Instrument</numerusform>
            <numerusform>Export %Ln Units as a Sampler Instrument</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Tagging</name>
    <message numerus="yes">
        <source>Tag %n Unit(s)</source>
        <translation>
            <numerusform>Tag %n Unit</numerusform>
            <numerusform>Tag %n Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Untag %n Unit(s)</source>
        <translation>
            <numerusform>Untag %n Unit</numerusform>
            <numerusform>Untag %n Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Gave %1 to %Ln unit(s).</source>
        <translation>
            <numerusform>Gave %1 to %Ln unit.</numerusform>
            <numerusform>Gave %1 to %Ln units.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took %1 from %Ln unit(s).</source>
        <translation>
            <numerusform>Took %1 from %Ln unit.</numerusform>
            <numerusform>Took %1 from %Ln units.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Took all tags from %Ln unit(s).</source>
        <translation>
            <numerusform>Took all tags from %Ln unit.</numerusform>
            <numerusform>Took all tags from %Ln units.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tagged %Ln unit(s) by folder.</source>
        <translation>
            <numerusform>Tagged %Ln unit by folder.</numerusform>
            <numerusform>Tagged %Ln units by folder.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>UnitEdits</name>
    <message numerus="yes">
        <source>Delete %n Unit(s)</source>
        <translation>
            <numerusform>Delete %n Unit</numerusform>
            <numerusform>Delete %n Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted %n unit(s). The sound files are unchanged.</source>
        <translation>
            <numerusform>Deleted %n unit. The sound files are unchanged.</numerusform>
            <numerusform>Deleted %n units. The sound files are unchanged.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>UnitMenus</name>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unit</numerusform>
            <numerusform>%Ln units</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Variant</name>
    <message numerus="yes">
        <source>Added %n variant(s).</source>
        <translation>
            <numerusform>Added %n variant.</numerusform>
            <numerusform>Added %n variants.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Variation</name>
    <message numerus="yes">
        <source>Wrote %n variation(s) into %1</source>
        <translation>
            <numerusform>Wrote %n variation into %1</numerusform>
            <numerusform>Wrote %n variations into %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::ClockForm</name>
    <message numerus="yes">
        <source>Link has %n peer(s).</source>
        <translation>
            <numerusform>Link has %n peer.</numerusform>
            <numerusform>Link has %n peers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Link, %n peer(s)</source>
        <translation>
            <numerusform>Link, %n peer</numerusform>
            <numerusform>Link, %n peers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::CutDialog</name>
    <message numerus="yes">
        <source>Cut %n Sound(s) Again</source>
        <translation>
            <numerusform>Cut %n Sound Again</numerusform>
            <numerusform>Cut %n Sounds Again</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s) in this sound. Tags follow by overlap.</source>
        <translation>
            <numerusform>%Ln unit in this sound. Tags follow by overlap.</numerusform>
            <numerusform>%Ln units in this sound. Tags follow by overlap.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::DescriptorActions</name>
    <message numerus="yes">
        <source>Exported %Ln unit(s) to %1, and the tags to %2. The details list the columns.</source>
        <translation>
            <numerusform>Exported %Ln unit to %1, and the tags to %2. The details list the columns.</numerusform>
            <numerusform>Exported %Ln units to %1, and the tags to %2. The details list the columns.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::ExchangeActions</name>
    <message numerus="yes">
        <source>Added %n sound(s).</source>
        <translation>
            <numerusform>Added %n sound.</numerusform>
            <numerusform>Added %n sounds.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::FileWatch</name>
    <message numerus="yes">
        <source>%n sound file(s) cannot be found. No units or tags are lost.</source>
        <translation>
            <numerusform>%n sound file cannot be found. No units or tags are lost.</numerusform>
            <numerusform>%n sound files cannot be found. No units or tags are lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sound(s) can be heard again.</source>
        <translation>
            <numerusform>%n sound can be heard again.</numerusform>
            <numerusform>%n sounds can be heard again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n piece(s) can be heard whole again.</source>
        <translation>
            <numerusform>%n piece can be heard whole again.</numerusform>
            <numerusform>%n pieces can be heard whole again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) that pieces use now hold another sound.</source>
        <translation>
            <numerusform>%n file that a piece uses now holds another sound.</numerusform>
            <numerusform>%n files that pieces use now hold another sound.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::FilterBar</name>
    <message numerus="yes">
        <source>%n folder(s)</source>
        <translation>
            <numerusform>%n folder</numerusform>
            <numerusform>%n folders</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::Importer</name>
    <message numerus="yes">
        <source>Added %n sound(s).</source>
        <translation>
            <numerusform>Added %n sound.</numerusform>
            <numerusform>Added %n sounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sound(s) already in the corpus.</source>
        <translation>
            <numerusform>%n sound already in the corpus.</numerusform>
            <numerusform>%n sounds already in the corpus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n file(s) had problems.</source>
        <translation>
            <numerusform>%n file had problems.</numerusform>
            <numerusform>%n files had problems.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n sound(s) had the same content as another.</source>
        <translation>
            <numerusform>%n sound had the same content as another.</numerusform>
            <numerusform>%n sounds had the same content as another.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::InspectorPanel</name>
    <message numerus="yes">
        <source>%n channel(s)</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, in %Ln unit(s)</source>
        <translation>
            <numerusform>%1, in %Ln unit</numerusform>
            <numerusform>%1, in %Ln units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unit</numerusform>
            <numerusform>%Ln units</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::InstrumentPanel</name>
    <message numerus="yes">
        <source>The %n Note(s) &amp;Missing from Its Range</source>
        <translation>
            <numerusform>The %n Note &amp;Missing from Its Range</numerusform>
            <numerusform>The %n Notes &amp;Missing from Its Range</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s) could not be used.</source>
        <translation>
            <numerusform>%Ln unit could not be used.</numerusform>
            <numerusform>%Ln units could not be used.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::LearningPlots</name>
    <message numerus="yes">
        <source>%Ln event(s)</source>
        <translation>
            <numerusform>%Ln event</numerusform>
            <numerusform>%Ln events</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln cluster(s)</source>
        <translation>
            <numerusform>%Ln cluster</numerusform>
            <numerusform>%Ln clusters</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::MatchesPanel</name>
    <message numerus="yes">
        <source>%1, in %n stage(s)</source>
        <translation>
            <numerusform>%1, in %n stage</numerusform>
            <numerusform>%1, in %n stages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unit</numerusform>
            <numerusform>%Ln units</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::Measuring</name>
    <message numerus="yes">
        <source>%n sound(s) could not be measured again. They keep the descriptors that they had.</source>
        <translation>
            <numerusform>%n sound could not be measured again. It keeps the descriptors that it had.</numerusform>
            <numerusform>%n sounds could not be measured again. They keep the descriptors that they had.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Measuring (%Ln more sound(s) to follow)</source>
        <translation>
            <numerusform>Measuring (%Ln more sound to follow)</numerusform>
            <numerusform>Measuring (%Ln more sounds to follow)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::MosaicPanel</name>
    <message numerus="yes">
        <source>%Ln tile(s) locked</source>
        <translation>
            <numerusform>%Ln tile locked</numerusform>
            <numerusform>%Ln tiles locked</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::Notices</name>
    <message numerus="yes">
        <source>%1: done, with %n note(s).</source>
        <translation>
            <numerusform>%1: done, with %n note.</numerusform>
            <numerusform>%1: done, with %n notes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::Outlet</name>
    <message numerus="yes">
        <source>Copied %n file(s), to paste into your DAW or a folder.</source>
        <translation>
            <numerusform>Copied %n file, to paste into your DAW or a folder.</numerusform>
            <numerusform>Copied %n files, to paste into your DAW or a folder.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %n file(s) into %1</source>
        <translation>
            <numerusform>Wrote %n file into %1</numerusform>
            <numerusform>Wrote %n files into %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::PluginForm</name>
    <message numerus="yes">
        <source>%n More Control(s)</source>
        <translation>
            <numerusform>%n More Control</numerusform>
            <numerusform>%n More Controls</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::ReferenceList</name>
    <message numerus="yes">
        <source>%Ln file(s)</source>
        <translation>
            <numerusform>%Ln file</numerusform>
            <numerusform>%Ln files</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::SoundActions</name>
    <message numerus="yes">
        <source>%1: %n sound(s). Ctrl+Z undoes it.</source>
        <translation>
            <numerusform>%1: %n sound. Ctrl+Z undoes it.</numerusform>
            <numerusform>%1: %n sounds. Ctrl+Z undoes it.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::StatisticsPanel</name>
    <message numerus="yes">
        <source>%Ln selected unit(s)</source>
        <translation>
            <numerusform>%Ln selected unit</numerusform>
            <numerusform>%Ln selected units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unit</numerusform>
            <numerusform>%Ln units</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::StatusBar</name>
    <message numerus="yes">
        <source>%Ln sound(s)</source>
        <translation>
            <numerusform>%Ln sound</numerusform>
            <numerusform>%Ln sounds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unit(s)</source>
        <translation>
            <numerusform>%Ln unit</numerusform>
            <numerusform>%Ln units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 of %Ln unit(s)</source>
        <translation>
            <numerusform>%1 of %Ln unit</numerusform>
            <numerusform>%1 of %Ln units</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::SuggestionSession</name>
    <message numerus="yes">
        <source>Accept %n Suggestion(s)</source>
        <translation>
            <numerusform>Accept %n Suggestion</numerusform>
            <numerusform>Accept %n Suggestions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tagged %Ln unit(s) as suggested.</source>
        <translation>
            <numerusform>Tagged %Ln unit as suggested.</numerusform>
            <numerusform>Tagged %Ln units as suggested.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Reject %n Suggestion(s)</source>
        <translation>
            <numerusform>Reject %n Suggestion</numerusform>
            <numerusform>Reject %n Suggestions</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Rejected %Ln suggestion(s).</source>
        <translation>
            <numerusform>Rejected %Ln suggestion.</numerusform>
            <numerusform>Rejected %Ln suggestions.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::TagField</name>
    <message numerus="yes">
        <source>Tag the %Ln unit(s) shown…</source>
        <translation>
            <numerusform>Tag the %Ln unit shown…</numerusform>
            <numerusform>Tag the %Ln units shown…</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tag %Ln unit(s)…</source>
        <translation>
            <numerusform>Tag %Ln unit…</numerusform>
            <numerusform>Tag %Ln units…</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::TileDirections</name>
    <message numerus="yes">
        <source>%Ln tile(s)</source>
        <translation>
            <numerusform>%Ln tile</numerusform>
            <numerusform>%Ln tiles</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::TileEditor</name>
    <message numerus="yes">
        <source>Copy %n Tile(s)</source>
        <translation>
            <numerusform>Copy %n Tile</numerusform>
            <numerusform>Copy %n Tiles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n Tile(s)</source>
        <translation>
            <numerusform>Move %n Tile</numerusform>
            <numerusform>Move %n Tiles</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::TilePanel</name>
    <message numerus="yes">
        <source>%Ln tile(s) selected. Right-click them, or open Tiles, for what can be done.</source>
        <translation>
            <numerusform>%Ln tile selected. Right-click them, or open Tiles, for what can be done.</numerusform>
            <numerusform>%Ln tiles selected. Right-click them, or open Tiles, for what can be done.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::VariantsDialog</name>
    <message numerus="yes">
        <source>Add Variants of %n Sound(s)</source>
        <translation>
            <numerusform>Add Variants of %n Sound</numerusform>
            <numerusform>Add Variants of %n Sounds</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Up to %Ln new sound(s); none is made twice</source>
        <translation>
            <numerusform>Up to %Ln new sound; none is made twice</numerusform>
            <numerusform>Up to %Ln new sounds; none is made twice</numerusform>
        </translation>
    </message>
</context>
</TS>
