<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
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
</context>
<context>
    <name>smalti::MosaicPanel</name>
    <message numerus="yes">
        <source>%n tile(s) silent: filtered out. Press Again to fill in.</source>
        <translation>
            <numerusform>%n tile silent: filtered out. Press Again to fill in.</numerusform>
            <numerusform>%n tiles silent: filtered out. Press Again to fill in.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1, %n tile(s)</source>
        <translation>
            <numerusform>%1, %n tile</numerusform>
            <numerusform>%1, %n tiles</numerusform>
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
    <name>smalti::TagMenu</name>
    <message numerus="yes">
        <source>Untag %n Unit(s)</source>
        <translation>
            <numerusform>Untag %n Unit</numerusform>
            <numerusform>Untag %n Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Tag %n Unit(s)</source>
        <translation>
            <numerusform>Tag %n Unit</numerusform>
            <numerusform>Tag %n Units</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n unit(s): %1</source>
        <translation>
            <numerusform>%n unit: %1</numerusform>
            <numerusform>%n units: %1</numerusform>
        </translation>
    </message>
</context>
</TS>
