#include "widgets/session/SpeakerBox.h"

#include "widgets/kit/controls/FileDialogs.h"

#include <QAbstractItemView>
#include <QMessageBox>

namespace smalti {

SpeakerBox::SpeakerBox(Notices& notices, const SpeakerLayout& speakers) : notices_(notices) {
    setAccessibleName(tr("Speakers"));
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    // An item's data is the name of its layout.
    for (const auto& [key, label] : kSpeakerLayouts) {
        addItem(coreText(label), QString(key));
    }
    addItem(tr("From a File…"));
    setItemData(count() - 1, tr("A text file with a line for each speaker: its azimuth and its elevation, in degrees"),
                Qt::ToolTipRole);
    view()->setMinimumWidth(view()->sizeHintForColumn(0));
    setSpeakers(speakers);
    connect(this, &QComboBox::activated, this, [this](int index) {
        if (index < count() - 1) {
            choose(toPath(itemData(index).toString()).string());
            return;
        }
        setSpeakers(SpeakerLayout(speakers_));
        askForFile(this, tr("Choose a Layout of Speakers"), tr("Text files (*.txt *.csv);;All files (*)"),
                   [this](const std::filesystem::path& path) { choose(path.string()); });
    });
}

void SpeakerBox::setSpeakers(const SpeakerLayout& speakers) {
    speakers_ = speakers;
    const std::filesystem::path name = speakers.name;
    if (findData(pathText(name)) < 0) {
        insertItem(count() - 1, pathText(name.filename()), pathText(name));
    }
    setCurrentIndex(findData(pathText(name)));
}

void SpeakerBox::choose(const std::string& name) {
    constexpr const char* kLayoutTopic = "layout file";
    try {
        setSpeakers(speakerLayoutCalled(name));
    } catch (const std::exception& failure) {
        setSpeakers(SpeakerLayout(speakers_));
        if (qobject_cast<QDialog*>(window()) == nullptr) {
            notices_.post({.text = failureText(failure), .topic = kLayoutTopic});
            return;
        }
        // The dialog would cover a notice.
        auto* box =
            new QMessageBox(QMessageBox::Warning, tr("Speakers"), failureText(failure), QMessageBox::Close, this);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
        return;
    }
    notices_.withdraw(kLayoutTopic);
    emit chosen();
}

SpeakerBox* makeDeviceSpeakerBox(AudioDevice& device, Notices& notices) {
    auto* box = new SpeakerBox(notices, device.settings().speakers);
    box->setToolTip(SpeakerBox::tr("What you listen through. An export may be for any other"));
    QObject::connect(box, &SpeakerBox::chosen, &device, [box, &device] { device.setSpeakers(box->speakers()); });
    QObject::connect(&device, &AudioDevice::speakersChanged, box,
                     [box, &device] { box->setSpeakers(device.settings().speakers); });
    return box;
}

} // namespace smalti
