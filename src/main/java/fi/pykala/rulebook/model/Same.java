package fi.pykala.rulebook.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A law that a detail which is written in another way gets the same result. */
public record Same(
    @Key(value = "What must hold of the detail as it was first written.", name = "if")
        Optional<Phrase> condition,
    @Key(
            value = "Writes each member of this kind anew, and not the whole detail.",
            names = Sort.KIND)
        String member,
    @Key(
            value = "Writes it as another kind, which gets only what keep and set give it.",
            names = Sort.KIND)
        String kind,
    @Key(value = "With kind, the inputs that carry over as they are.", names = Sort.PATH)
        List<String> keep,
    @Key(value = "Pairs of inputs that change places.", keys = Sort.PATH, names = Sort.PATH)
        Map<String, String> swap,
    @Key(value = "Lists whose items change their order.", names = Sort.PATH) List<String> reverse,
    @Key(value = "Inputs that change their sign.", names = Sort.PATH) List<String> negate,
    @Key(
            "Inputs with the formulas that give them. One with no value is left out. A * in a path stands for each item of a list, and {*} in its formula for that item's number.")
        Map<String, Phrase> set,
    @Key(value = "For a choice, what each of its words becomes.", keys = Sort.PATH)
        Map<String, Map<String, String>> become,
    @Key("The checks that must agree. Without this the verdict and the utilisation must.")
        List<String> checks) {}
