#pragma once

#include "app/cli/CommandLine.h"

#include "core/base/Text.h"
#include "core/corpus/sounds/SourceSound.h"

#include <CLI/CLI.hpp>

namespace smalti::cli {

/// Makes a CLI11 validator of a function that throws an Error.
inline CLI::Validator accepting(const std::function<void(const std::string&)>& check) {
    return {[check](const std::string& text) {
                try {
                    check(text);
                    return std::string();
                } catch (const Error& error) {
                    return std::string(error.what());
                }
            },
            ""};
}

/// One command, to which its arguments are added in a chain.
class Command {
public:
    Command(CLI::App& app, Invocation& invocation, const char* name, const char* help, void (*run)(const Arguments&))
        : app_(app.add_subcommand(name, help)), arguments_(invocation.arguments) {
        app_->callback([&invocation, run] { invocation.command = run; });
        app_->fallthrough();
    }

    CLI::App* operator->() const { return app_; }

    Command& corpus() { return path("CORPUS", arguments_.corpus, "The corpus file (.smalti)"); }

    Command& path(const char* name, std::filesystem::path& value, const char* help) {
        optionalPath(*app_, name, value, help)->required();
        return *this;
    }

    static CLI::Option* optionalPath(CLI::App& app, const char* name, std::filesystem::path& value, const char* help) {
        return app.add_option_function<std::string>(
                      name, [&value](const std::string& text) { value = text; }, help)
            ->type_name("PATH");
    }

    Command& paths(const char* name, const char* help, bool required = true) {
        const auto store = [&paths = arguments_.paths](const CLI::results_t& given) {
            paths.assign(given.begin(), given.end());
            return true;
        };
        app_->add_option(name, store, help)->expected(1, -1)->allow_extra_args()->required(required);
        return *this;
    }

    Command& where(bool required = false) {
        app_->add_option("--where", arguments_.where,
                         "Only the units that pass a filter, such as \"snare duration<300ms\"")
            ->type_name("EXPR")
            ->required(required)
            ->check(accepting([](const std::string& text) { parseFilter(text); }));
        return *this;
    }

    Command& listing(bool withCsv = false) {
        ListingFormat& format = arguments_.listing;
        CLI::Option* json =
            app_->add_flag_callback("--json", [&format] { format = ListingFormat::Json; }, "Print JSON");
        if (withCsv) {
            app_->add_flag_callback("--csv", [&format] { format = ListingFormat::Csv; }, "Print CSV")->excludes(json);
        }
        return *this;
    }

    template <typename Fields>
    Command& numbers(const Fields& fields) {
        for (const auto& field : fields) {
            if (std::string_view(field.parameter.key) != "seed") { // every command has that flag
                number(field.parameter);
            }
        }
        return *this;
    }

    template <typename Presets>
    Command& presets(const Presets& all) {
        std::vector<std::string> names;
        names.reserve(all.size());
        for (const auto& preset : all) {
            names.emplace_back(preset.name);
        }
        app_->add_option("--preset", arguments_.preset, "The settings to start from (default " + names.front() + ")")
            ->check(CLI::IsMember(names));
        hasPresets_ = true;
        return *this;
    }

    Command& segmentation() {
        std::vector<std::string> methods;
        methods.reserve(kSegmentMethods.size());
        for (const SegmentMethodInfo& info : kSegmentMethods) {
            methods.emplace_back(info.key);
        }
        app_->add_option("--segment", arguments_.segment, "How sounds are cut into units")
            ->check(CLI::IsMember(methods));
        return numbers(kSegmentationFields);
    }

    Command& search() {
        app_->add_option("--search,--chain", arguments_.search, "A search preset's name, or a file of stages")
            ->type_name("NAME");
        app_->add_option("--stage", arguments_.stages,
                         R"(One more stage, such as "limit count=20"; the command "stages" lists them)")
            ->allow_extra_args(false)
            ->check(accepting(parseStage));
        return *this;
    }

    Command& save() {
        app_->add_option("--save", arguments_.saveAs, "Also store it in the corpus, as a piece of this name")
            ->type_name("NAME");
        return *this;
    }

    Command& node() {
        app_->add_option("--node", arguments_.node, "A node's id")->required();
        return *this;
    }

    Command& effect() {
        app_->add_option("EFFECT", arguments_.effect,
                         "An effect's name, or an LV2 plug-in's URI; the commands effects and plugins list them")
            ->required();
        app_->add_option("SETTINGS", arguments_.settings, "KEY=VALUE for each parameter to set, or preset=NAME");
        return *this;
    }

    Command& transpositions() {
        const auto read = [](const std::string& text) {
            std::vector<double> ratios;
            for (const std::string_view word : split(text, ',')) {
                if (const double ratio = kTransposition.parse(trimmed(word));
                    std::count(ratios.begin(), ratios.end(), ratio) == 0) {
                    ratios.push_back(ratio);
                }
            }
            return ratios;
        };
        const auto store = [read, &ratios = arguments_.transpositions](const std::string& text) {
            ratios = read(text);
        };
        app_->add_option_function<std::string>("--transpose", store,
                                               "Playback rates, each giving a node, such as 0.5,1,2 (default 1)")
            ->type_name("R,...")
            ->check(accepting(read));
        return *this;
    }

    Command& metric() {
        app_->add_option("--weights", arguments_.weights, "What to compare, such as mfcc=1,power=2 (default mfcc=1)")
            ->type_name("NAME=W,...")
            ->check(accepting([](const std::string& text) { parseMetric(text); }));
        app_->add_option("--alike", arguments_.alike,
                         "Compare by sound, timbre (the default) or pitch, or by the imported descriptors of that name")
            ->type_name("NAME")
            ->excludes("--weights");
        app_->add_flag("--standardise,--standardize", arguments_.standardise,
                       "Scale each descriptor by its spread in the pool");
        return *this;
    }

    Command& layout(bool required) {
        app_->add_option("--method", arguments_.method,
                         "How the map is laid out; descriptors is centroid across and power up")
            ->check(CLI::IsMember({"descriptors", "pca", "umap"}))
            ->required(required);
        app_->add_flag("--spread", arguments_.spread, "Spread dense clumps");
        return *this;
    }

    Command& acceptChanged() {
        app_->add_flag("--accept-changed", arguments_.acceptChanged,
                       "Where a file has changed, play what is in its place now");
        return *this;
    }

    Command& audioOutput(bool required = true) {
        optionalPath(
            *app_, "-o,--output", arguments_.output,
            "The file to write: .wav, .flac or .aiff; for tiles also .ardour, .rpp or .mid, and for an instrument .sfz")
            ->required(required);
        return audioFormat("pcm24", "the target's, or else 44100");
    }

    /// A flag whose word chooses the value of an enumeration that has the same place.
    template <typename Enum, std::size_t Count>
    Command& choice(const char* flag, const std::array<const char*, Count>& words,
                    const std::function<void(Enum)>& store, const char* help) {
        const std::vector<std::string> names(words.begin(), words.end());
        const auto take = [names, store](const std::string& word) {
            store(static_cast<Enum>(std::ranges::find(names, word) - names.begin()));
        };
        app_->add_option_function<std::string>(flag, take, help)->check(CLI::IsMember(names));
        return *this;
    }

    /// For a command that writes tiles.
    Command& session() {
        Arguments& given = arguments_;
        choice<Grouping>(
            "--tracks", kGroupings, [&given](Grouping by) { given.session.tracks = by; },
            "What the tiles of a track have in common, in a project or a MIDI file (default layer)");
        app_->add_flag("--with-media", given.session.withMedia,
                       "Copy every sound into the project, so that it can be moved");
        return choice<Grouping>(
            "--stems", kGroupings, [&given](Grouping by) { given.stems = by; },
            "Also write stems, which add up to the mix, into a folder beside it");
    }

    Command& speakers() {
        std::string names;
        for (const SpeakerLayoutName& layout : kSpeakerLayouts) {
            names.append(layout.key).append(", ");
        }
        app_->add_option("--speakers", arguments_.speakers, "The layout: " + names + "or a file (default stereo)")
            ->type_name("LAYOUT");
        return *this;
    }

    Command& audioFormat(const std::string& usualFormat, const std::string& usualRate) {
        std::map<std::string, SampleFormat> formats{
            {"16", SampleFormat::Pcm16}, {"24", SampleFormat::Pcm24}, {"32", SampleFormat::Pcm32}};
        formats.insert(kSampleFormats.begin(), kSampleFormats.end());
        const auto store = [formats, &format = arguments_.givenFormat](const std::string& name) {
            format = formats.at(name);
        };
        app_->add_option_function<std::string>("--format", store, "The kind of sample (default " + usualFormat + ")")
            ->check(CLI::IsMember(formats));
        app_->add_option("--rate", arguments_.rate, "The file's sample rate in Hz (default: " + usualRate + ")")
            ->check(CLI::Range(kLowestRate, kHighestRate));
        return *this;
    }

    Command& number(const Parameter& parameter) {
        const auto read = [parameter](const std::string& text) { return parameter.parse(text); };
        std::ostringstream help;
        std::string choices;
        for (const std::string_view choice : parameter.choices) {
            choices.append(choices.empty() ? "" : "|").append(split(choice, ' ').front());
        }
        help << parameter.help;
        if (choices.empty()) {
            help << " (" << parameter.min << " to " << parameter.max
                 << (parameter.quantity == Quantity::Plain ? "" : " ") << symbolOf(parameter.quantity);
            if (!hasPresets_) {
                help << "; default " << parameter.initial;
            }
            help << ')';
        }
        const auto store = [read, parameter, &given = arguments_.numbers](const std::string& text) {
            given[parameter.key] = read(text);
        };
        app_->add_option_function<std::string>(std::string("--") + parameter.key, store, help.str())
            ->type_name(choices.empty() ? "N" : choices)
            ->check(accepting(read));
        return *this;
    }

private:
    CLI::App* app_;
    Arguments& arguments_;
    bool hasPresets_ = false; ///< which then give the defaults
};

} // namespace smalti::cli
