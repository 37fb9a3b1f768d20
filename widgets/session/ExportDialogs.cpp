#include "widgets/session/ExportDialogs.h"

#include "core/corpus/model/FolderEdits.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/RenderFolder.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QSettings>

namespace smalti {
namespace {

constexpr const char* kExportFolderKey = "exportFolder";

std::filesystem::path exportFolder(const Corpus& corpus) {
    std::error_code ignored;
    std::filesystem::path folder = toPath(QSettings().value(kExportFolderKey).toString());
    if (!std::filesystem::is_directory(folder, ignored) || isSourceFolder(corpus, folder)) {
        folder = libraryFolder() / "Exports";
        std::filesystem::create_directories(folder, ignored);
    }
    return folder;
}

void rememberExportFolder(const Corpus& corpus, const std::filesystem::path& folder) {
    if (!isSourceFolder(corpus, folder)) {
        QSettings().setValue(kExportFolderKey, pathText(folder));
    }
}

struct ExportChoice {
    Q_DECLARE_TR_FUNCTIONS(ExportChoice)

public:
    FileType type;
    SampleFormat samples = SampleFormat::Pcm24;

    static std::vector<ExportChoice> ofSounds() {
        return {{{tr("WAV, 24-bit"), "wav"}, SampleFormat::Pcm24},
                {{tr("WAV, 16-bit"), "wav"}, SampleFormat::Pcm16},
                {{tr("WAV, 32-bit float"), "wav"}, SampleFormat::Float},
                {{tr("FLAC, 24-bit"), "flac"}, SampleFormat::Pcm24},
                {{tr("FLAC, 16-bit"), "flac"}, SampleFormat::Pcm16},
                {{tr("AIFF, 24-bit"), "aiff"}, SampleFormat::Pcm24},
                {{tr("AIFF, 16-bit"), "aiff"}, SampleFormat::Pcm16}};
    }
};

/// It begins with what was last chosen under `key`. An item's data is a number, and 0 for the first.
void rememberChoice(QComboBox* box, const char* key) {
    box->setCurrentIndex(std::max(0, box->findData(QSettings().value(key).toInt())));
    QObject::connect(box, &QComboBox::currentIndexChanged, box,
                     [box, key] { QSettings().setValue(key, box->currentData()); });
}

QComboBox* makeExportRateBox() {
    auto* box = new QComboBox;
    box->setAccessibleName(ExportChoice::tr("Sample rate"));
    box->addItem(ExportChoice::tr("As it is"), 0);
    for (const int rate : {22'050, 44'100, 48'000, 88'200, 96'000, 192'000}) {
        box->addItem(valueText(rate, Quantity::Hertz), rate);
    }
    rememberChoice(box, "export/rate");
    return box;
}

std::optional<int> chosenRate(const QComboBox* box) {
    const int rate = box->currentData().toInt();
    return rate > 0 ? std::optional(rate) : std::nullopt;
}

} // namespace

void askWhereToExport(const Corpus& corpus, QWidget* parent, const QString& title, const std::string& name,
                      const std::vector<FileType>& types,
                      const std::function<void(std::filesystem::path, std::size_t)>& chosen, const DialogRows& rows) {
    askWhereToSave(
        parent, title, exportFolder(corpus) / name, types,
        [corpus, chosen](const std::filesystem::path& path, std::size_t type) {
            rememberExportFolder(corpus, path.parent_path());
            chosen(path, type);
        },
        rows);
}

void askWhereToExportSound(const Corpus& corpus, QWidget* parent, const std::string& name, bool orScore,
                           const std::function<void(std::filesystem::path, SoundFormat)>& chosen, DialogRows rows) {
    std::vector<ExportChoice> choices = ExportChoice::ofSounds();
    if (orScore) {
        choices.push_back({{ExportChoice::tr("Reaper project"), "rpp"}, SampleFormat::Float});
        choices.push_back({{ExportChoice::tr("Score"), "json"}, SampleFormat::Float});
    }
    std::vector<FileType> types(choices.size());
    std::ranges::transform(choices, types.begin(), &ExportChoice::type);
    QComboBox* rate = makeExportRateBox();
    const auto take = [choices, rate, chosen](const std::filesystem::path& path, std::size_t index) {
        chosen(path, {choices[index].type.suffix.toStdString(), choices[index].samples, chosenRate(rate)});
    };
    rows.emplace(rows.begin(), ExportChoice::tr("Sample &rate:"), rate);
    askWhereToExport(corpus, parent, ExportChoice::tr("Export"), name + ".wav", types, take, rows);
}

void askForExportFolder(const Corpus& corpus, QWidget* parent, const QString& title,
                        const std::function<void(std::filesystem::path, SoundFormat)>& chosen, DialogRows rows) {
    const std::vector<ExportChoice> choices = ExportChoice::ofSounds();
    auto* type = new QComboBox;
    type->setAccessibleName(ExportChoice::tr("Format"));
    type->addItem(ExportChoice::tr("Without loss"), 0);
    type->setToolTip(ExportChoice::tr(
        "Without loss, a whole file is copied, and the rest is 24-bit WAV, or float where that would clip"));
    for (const ExportChoice& choice : choices) {
        type->addItem(choice.type.label, type->count());
    }
    rememberChoice(type, "export/format");
    QComboBox* rate = makeExportRateBox();
    const auto take = [corpus, choices, type, rate, chosen](const std::filesystem::path& folder) {
        rememberExportFolder(corpus, folder);
        SoundFormat format{.rate = chosenRate(rate)};
        if (const int index = type->currentIndex(); index > 0) {
            format.suffix = choices[index - 1].type.suffix.toStdString();
            format.samples = choices[index - 1].samples;
        }
        chosen(folder, format);
    };
    rows.insert(rows.begin(), {{ExportChoice::tr("For&mat:"), type}, {ExportChoice::tr("Sample &rate:"), rate}});
    askForOutputFolder(parent, title, exportFolder(corpus), take, rows);
}

} // namespace smalti
