#include "widgets/window/HelpDialogs.h"

#include "widgets/kit/style/Icons.h"

#include <QCoreApplication>
#include <QMessageBox>

namespace smalti {
namespace {

struct Help {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

void showHelpText(QWidget* parent, const QString& title, const QString& html) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, html, QMessageBox::Close, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setIconPixmap(svgIcon("smalti").pixmap(QSize(56, 56), parent->devicePixelRatioF()));
    box->setModal(false);
    box->show();
}

} // namespace

void showQuickGuide(QWidget* parent) {
    const std::vector<std::pair<QString, QString>> steps{
        {Help::tr("Add"),
         Help::tr("Drop files or folders on the Sounds list. Each sound is cut into units, one dot each.")},
        {Help::tr("Find"),
         Help::tr(
             "Type words such as <i>snare duration&lt;300ms</i>, or click a folder. The arrow keys play the list.")},
        {Help::tr("Listen"), Help::tr("Drag across the map. Space plays or stops, and Esc always stops.")},
        {Help::tr("Look"), Help::tr("The wheel zooms, the right button pans, and F shows everything.")},
        {Help::tr("Select"),
         Help::tr("Shift+drag draws a lasso; L and B are the lasso and box tools, and T goes back.")},
        {Help::tr("Tag"), Help::tr("1 to 9 give a tag or take it away, Ctrl+L asks for a name, and * gives a star.")},
        {Help::tr("Match"),
         Help::tr("Drop any sound on the map or on Matches, and drag its region to hear what is like it.")},
        {Help::tr("Take"), Help::tr("Drag from any list into your DAW, or Ctrl+drag from the map. Ctrl+C copies.")},
        {Help::tr("Mosaic"), Help::tr("Drop a sound on the Mosaic tab, compare the two, and export.")},
        {Help::tr("Pieces"),
         Help::tr("Whatever you make is kept in the Pieces list, with the units that it draws on.")},
        {Help::tr("Perform"), Help::tr("Choose a trigger on the Perform tab, play the map, and record it.")},
        {Help::tr("Vocoder"), Help::tr("Drop a sound on the Vocoder tab, or press Live and speak.")},
        {Help::tr("Texture"),
         Help::tr("Drop sounds on the Texture tab, and get their blend of timbres from your grains.")},
        {Help::tr("Diffusion"), Help::tr("Drop a sound on the Diffusion tab to turn it into a haze.")},
        {Help::tr("Instrument"), Help::tr("Select pitched units, choose Learn Instrument, and play any note.")},
        {Help::tr("Save"), Help::tr("Every edit to the corpus is saved at once, and Ctrl+Z undoes it.")}};
    QString html = "<table cellpadding='4'>";
    for (const auto& [name, text] : steps) {
        html += QStringLiteral("<tr><td><b>%1</b></td><td>%2</td></tr>").arg(name, text);
    }
    showHelpText(parent, Help::tr("Quick Guide"), html + "</table>");
}

void showAbout(QWidget* parent) {
    showHelpText(
        parent, Help::tr("About Smalti"),
        Help::tr(
            "<h3>Smalti %1</h3><p>A corpus browser and editor for composers, built on the ideas of "
            "Thomas M. Stoll (CorpusDB); Edward Costello, Victor Lazzarini and Joseph Timoney (the mosaicing vocoder); "
            "Shai Cohen (KL resynthesis and phase diffusion); and Craig Prince, Kevin Wampler and Katarzyna "
            "Wilamowska (probabilistic resynthesis).</p><p>It is free software under the GNU General Public License, "
            "version 3, and comes with no warranty.</p><p>The French is model-translated.</p>")
            .arg(SMALTI_VERSION));
}

} // namespace smalti
