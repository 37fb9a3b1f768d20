#include "widgets/session/ExportDialogs.h"

#include "core/corpus/model/FolderEdits.h"
#include "widgets/kit/controls/Words.h"
#include "widgets/session/RenderFolder.h"

#include <QCheckBox>
#include <QComboBox>
#include <QCoreApplication>
#include <QFileDialog>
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
    bool stems = false;

    [[nodiscard]] bool isProject() const { return type.suffix == "ardour" || type.suffix == "rpp"; }
    [[nodiscard]] bool hasTracks() const { return stems || isProject() || type.suffix == "mid"; }

    static std::vector<ExportChoice> with(OtherFormats others) {
        std::vector<ExportChoice> choices = ofSounds();
        if (others == OtherFormats::OfTiles) {
            choices.insert(choices.end(), {{{tr("Mix and stems, 24-bit WAV"), "wav"}, SampleFormat::Pcm24, true},
                                           {{tr("Mix and stems, 32-bit float WAV"), "wav"}, SampleFormat::Float, true},
                                           {{tr("Ardour session"), "ardour"}},
                                           {{tr("Reaper project"), "rpp"}},
                                           {{tr("MIDI file with its SFZ instrument"), "mid"}},
                                           {{tr("Score"), "json"}}});
        } else if (others == OtherFormats::OfAnInstrument) {
            choices.push_back({{tr("SFZ instrument"), "sfz"}});
        }
        return choices;
    }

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

QComboBox* makeTracksBox() {
    auto* box = new QComboBox;
    box->setAccessibleName(ExportChoice::tr("Tracks or stems"));
    for (const QString& text : {ExportChoice::tr("One for each layer"), ExportChoice::tr("One for each tag"),
                                ExportChoice::tr("One for each sound")}) {
        box->addItem(text, box->count());
    }
    rememberChoice(box, "export/tracks");
    return box;
}

QCheckBox* makeMediaBox() {
    static constexpr const char* kKey = "export/withMedia";
    auto* box = new QCheckBox(ExportChoice::tr("Copy every sound into the project, so that it can be &moved"));
    box->setChecked(QSettings().value(kKey).toBool());
    QObject::connect(box, &QCheckBox::toggled, box, [](bool on) { QSettings().setValue(kKey, on); });
    return box;
}

/// Ardour fills the folder that a session lies in, so one that is not in a folder of its name gets a new one.
std::filesystem::path placeOfSession(const std::filesystem::path& chosen) {
    if (chosen.parent_path().filename() == chosen.stem() || stampOf(chosen)) {
        return chosen;
    }
    std::filesystem::path name = chosen.stem();
    std::error_code ignored;
    for (int number = 2; std::filesystem::exists(chosen.parent_path() / name, ignored); ++number) {
        name = chosen.stem().concat(' ' + std::to_string(number));
    }
    return chosen.parent_path() / name / std::filesystem::path(name).concat(".ardour");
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

void askWhereToExportSound(const Corpus& corpus, QWidget* parent, const std::string& name, OtherFormats others,
                           const std::function<void(const ChosenExport&)>& chosen, DialogRows rows) {
    const std::vector<ExportChoice> choices = ExportChoice::with(others);
    std::vector<FileType> types(choices.size());
    std::ranges::transform(choices, types.begin(), &ExportChoice::type);
    QComboBox* rate = makeExportRateBox();
    rows.emplace(rows.begin(), ExportChoice::tr("Sample &rate:"), rate);
    QComboBox* tracks = others == OtherFormats::OfTiles ? makeTracksBox() : nullptr;
    QCheckBox* media = tracks != nullptr ? makeMediaBox() : nullptr;
    if (tracks != nullptr) {
        rows.insert(rows.end(), {{ExportChoice::tr("Tra&cks or stems:"), tracks}, {QString(), media}});
    }
    const auto take = [=](const std::filesystem::path& path, std::size_t index) {
        const ExportChoice& choice = choices[index];
        ChosenExport wanted{choice.type.suffix == "ardour" ? placeOfSession(path) : path,
                            {choice.type.suffix.toStdString(), choice.samples, chosenRate(rate)}};
        if (tracks != nullptr) {
            wanted.session = {static_cast<Grouping>(tracks->currentIndex()), media->isChecked()};
            wanted.stems = choice.stems ? std::optional(wanted.session.tracks) : std::nullopt;
        }
        chosen(wanted);
    };
    askWhereToExport(corpus, parent, ExportChoice::tr("Export"), name + ".wav", types, take, rows);
    if (auto* dialog = tracks != nullptr ? qobject_cast<QFileDialog*>(tracks->window()) : nullptr) {
        const auto enable = [=](const QString& filter) {
            const ExportChoice& choice = choices.at(std::max<qsizetype>(0, dialog->nameFilters().indexOf(filter)));
            tracks->setEnabled(choice.hasTracks());
            media->setEnabled(choice.isProject());
        };
        enable(dialog->selectedNameFilter());
        QObject::connect(dialog, &QFileDialog::filterSelected, dialog, enable);
    }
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
