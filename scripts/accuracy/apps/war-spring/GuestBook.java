package guests;

import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
public class GuestBook {
    @GetMapping("/guests")
    @ResponseBody
    public List<String> guests() {
        return List.of("Ada", "Linus");
    }

    @GetMapping("/book")
    public String book(Model model) {
        model.addAttribute("guests", guests());
        return "book";
    }
}
