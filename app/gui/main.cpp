#include "widgets/window/Application.h"
#include "widgets/window/MainWindow.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace smalti;
    const QApplication application(argc, argv);
    prepareApplication();

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("main", "A corpus browser and editor for composers."));
    parser.addHelpOption();
    parser.addVersionOption();
    const QCommandLineOption demo("demo", QApplication::translate("main", "Open the demo corpus."));
    parser.addOption(demo);
    parser.addPositionalArgument("paths", QApplication::translate("main", "A corpus to open, or sounds to add."),
                                 "[CORPUS.smalti | FOLDER | FILE...]");
    parser.process(application);

    Workspace workspace;
    MainWindow window(workspace);
    window.show();
    workspace.device.connectToDevice();
    if (parser.isSet(demo)) {
        window.files().openDemo();
    }
    Paths paths;
    for (const QString& argument : parser.positionalArguments()) {
        // From the bytes, which need not be UTF-8.
        char** const given =
            std::find_if(argv, argv + argc, [&](const char* word) { return pathText(word) == argument; });
        paths.push_back(given != argv + argc ? *given : toPath(argument));
    }
    if (!paths.empty()) {
        window.files().take(paths);
    } else if (!parser.isSet(demo)) {
        window.files().openLast();
    }
    return QApplication::exec();
}
