#include "widgets/session/SpeakerBox.h"

#include "widgets/kit/controls/FileDialogs.h"

#include <QAbstractItemView>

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
    SpeakerLayout speakers = speakers_;
    const bool isUsable = notices_.attempt([&] { speakers = speakerLayoutCalled(name); });
    setSpeakers(speakers);
    if (isUsable) {
        emit chosen();
    }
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
