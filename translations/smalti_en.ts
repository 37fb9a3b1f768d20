<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>PluginWatch</name>
    <message numerus="yes">
        <source>%Ln plug-in(s) cannot be found or used. No units or tags are lost.</source>
        <translation>
            <numerusform>%Ln plug-in cannot be found or used. No units or tags are lost.</numerusform>
            <numerusform>%Ln plug-ins cannot be found or used. No units or tags are lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln plug-in(s) that pieces use have been updated.</source>
        <translation>
            <numerusform>%Ln plug-in that pieces use has been updated.</numerusform>
            <numerusform>%Ln plug-ins that pieces use have been updated.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln plug-in(s) have been updated, and their sounds are missing until they are made again.</source>
        <translation>
            <numerusform>%Ln plug-in has been updated, and its sounds are missing until they are made again.</numerusform>
            <numerusform>%Ln plug-ins have been updated, and their sounds are missing until they are made again.</numerusform>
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
        <source>Tag %Ln Unit(s)</source>
        <translation>
            <numerusform>Tag %Ln Unit</numerusform>
            <numerusform>Tag %Ln Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Untag %Ln Unit(s)</source>
        <translation>
            <numerusform>Untag %Ln Unit</numerusform>
            <numerusform>Untag %Ln Units</numerusform>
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
        <source>Delete %Ln Unit(s)</source>
        <translation>
            <numerusform>Delete %Ln Unit</numerusform>
            <numerusform>Delete %Ln Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Deleted %Ln unit(s). The sound files are unchanged.</source>
        <translation>
            <numerusform>Deleted %Ln unit. The sound files are unchanged.</numerusform>
            <numerusform>Deleted %Ln units. The sound files are unchanged.</numerusform>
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
        <source>Added %Ln variant(s).</source>
        <translation>
            <numerusform>Added %Ln variant.</numerusform>
            <numerusform>Added %Ln variants.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Variation</name>
    <message numerus="yes">
        <source>Wrote %Ln variation(s) into %1</source>
        <translation>
            <numerusform>Wrote %Ln variation into %1</numerusform>
            <numerusform>Wrote %Ln variations into %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::ClockForm</name>
    <message numerus="yes">
        <source>Link has %Ln peer(s).</source>
        <translation>
            <numerusform>Link has %Ln peer.</numerusform>
            <numerusform>Link has %Ln peers.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Link, %Ln peer(s)</source>
        <translation>
            <numerusform>Link, %Ln peer</numerusform>
            <numerusform>Link, %Ln peers</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::CutDialog</name>
    <message numerus="yes">
        <source>Cut %Ln Sound(s) Again</source>
        <translation>
            <numerusform>Cut %Ln Sound Again</numerusform>
            <numerusform>Cut %Ln Sounds Again</numerusform>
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
        <source>Added %Ln sound(s).</source>
        <translation>
            <numerusform>Added %Ln sound.</numerusform>
            <numerusform>Added %Ln sounds.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::FileWatch</name>
    <message numerus="yes">
        <source>%Ln sound file(s) cannot be found. No units or tags are lost.</source>
        <translation>
            <numerusform>%Ln sound file cannot be found. No units or tags are lost.</numerusform>
            <numerusform>%Ln sound files cannot be found. No units or tags are lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) can be heard again.</source>
        <translation>
            <numerusform>%Ln sound can be heard again.</numerusform>
            <numerusform>%Ln sounds can be heard again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln piece(s) can be heard whole again.</source>
        <translation>
            <numerusform>%Ln piece can be heard whole again.</numerusform>
            <numerusform>%Ln pieces can be heard whole again.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) that pieces use now hold another sound.</source>
        <translation>
            <numerusform>%Ln file that a piece uses now holds another sound.</numerusform>
            <numerusform>%Ln files that pieces use now hold another sound.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::FilterBar</name>
    <message numerus="yes">
        <source>%Ln folder(s)</source>
        <translation>
            <numerusform>%Ln folder</numerusform>
            <numerusform>%Ln folders</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::Importer</name>
    <message numerus="yes">
        <source>Added %Ln sound(s).</source>
        <translation>
            <numerusform>Added %Ln sound.</numerusform>
            <numerusform>Added %Ln sounds.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) already in the corpus.</source>
        <translation>
            <numerusform>%Ln sound already in the corpus.</numerusform>
            <numerusform>%Ln sounds already in the corpus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln file(s) had problems.</source>
        <translation>
            <numerusform>%Ln file had problems.</numerusform>
            <numerusform>%Ln files had problems.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln sound(s) had the same content as another.</source>
        <translation>
            <numerusform>%Ln sound had the same content as another.</numerusform>
            <numerusform>%Ln sounds had the same content as another.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::InspectorPanel</name>
    <message numerus="yes">
        <source>%Ln channel(s)</source>
        <translation>
            <numerusform>%Ln channel</numerusform>
            <numerusform>%Ln channels</numerusform>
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
        <source>The %Ln Note(s) &amp;Missing from Its Range</source>
        <translation>
            <numerusform>The %Ln Note &amp;Missing from Its Range</numerusform>
            <numerusform>The %Ln Notes &amp;Missing from Its Range</numerusform>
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
        <source>%1, in %Ln stage(s)</source>
        <translation>
            <numerusform>%1, in %Ln stage</numerusform>
            <numerusform>%1, in %Ln stages</numerusform>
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
        <source>%Ln sound(s) could not be measured again. They keep the descriptors that they had.</source>
        <translation>
            <numerusform>%Ln sound could not be measured again. It keeps the descriptors that it had.</numerusform>
            <numerusform>%Ln sounds could not be measured again. They keep the descriptors that they had.</numerusform>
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
        <source>%1: done, with %Ln note(s).</source>
        <translation>
            <numerusform>%1: done, with %Ln note.</numerusform>
            <numerusform>%1: done, with %Ln notes.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::Outlet</name>
    <message numerus="yes">
        <source>Copied %Ln file(s), to paste into your DAW or a folder.</source>
        <translation>
            <numerusform>Copied %Ln file, to paste into your DAW or a folder.</numerusform>
            <numerusform>Copied %Ln files, to paste into your DAW or a folder.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Wrote %Ln file(s) into %1</source>
        <translation>
            <numerusform>Wrote %Ln file into %1</numerusform>
            <numerusform>Wrote %Ln files into %1</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>smalti::PluginForm</name>
    <message numerus="yes">
        <source>%Ln More Control(s)</source>
        <translation>
            <numerusform>%Ln More Control</numerusform>
            <numerusform>%Ln More Controls</numerusform>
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
        <source>%1: %Ln sound(s). Ctrl+Z undoes it.</source>
        <translation>
            <numerusform>%1: %Ln sound. Ctrl+Z undoes it.</numerusform>
            <numerusform>%1: %Ln sounds. Ctrl+Z undoes it.</numerusform>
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
        <source>Accept %Ln Suggestion(s)</source>
        <translation>
            <numerusform>Accept %Ln Suggestion</numerusform>
            <numerusform>Accept %Ln Suggestions</numerusform>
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
        <source>Reject %Ln Suggestion(s)</source>
        <translation>
            <numerusform>Reject %Ln Suggestion</numerusform>
            <numerusform>Reject %Ln Suggestions</numerusform>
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
        <source>Copy %Ln Tile(s)</source>
        <translation>
            <numerusform>Copy %Ln Tile</numerusform>
            <numerusform>Copy %Ln Tiles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %Ln Tile(s)</source>
        <translation>
            <numerusform>Move %Ln Tile</numerusform>
            <numerusform>Move %Ln Tiles</numerusform>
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
        <source>Add Variants of %Ln Sound(s)</source>
        <translation>
            <numerusform>Add Variants of %Ln Sound</numerusform>
            <numerusform>Add Variants of %Ln Sounds</numerusform>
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
